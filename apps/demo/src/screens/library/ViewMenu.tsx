import type { ReactElement } from "react";
import { Divider, Menu, Picker, PickerOption, SystemImage } from "react-swiftui-toolbar";
import { changeView } from "../../storage/library.js";
import { useLibrary } from "./LibraryProvider.js";

export function ViewMenu(): ReactElement {
  const { view } = useLibrary();
  const icon =
    view.filter === "all" ? "line.3.horizontal.decrease" : "line.3.horizontal.decrease.circle.fill";
  return (
    <Menu label="View Options" icon={<SystemImage name={icon} />}>
      <Picker
        label="Show"
        variant="inline"
        hideLabel
        value={view.filter}
        onValueChange={(filter) => changeView({ filter })}
      >
        <PickerOption value="all" icon={<SystemImage name="photo.on.rectangle" />}>
          All Photos
        </PickerOption>
        <PickerOption value="favorites" icon={<SystemImage name="heart" />}>
          Favorites
        </PickerOption>
        <PickerOption value="edited" icon={<SystemImage name="slider.horizontal.3" />}>
          Edited
        </PickerOption>
      </Picker>
      <Divider />
      <Picker
        label="Sort By"
        icon={<SystemImage name="arrow.up.arrow.down" />}
        value={view.sort}
        onValueChange={(sort) => changeView({ sort })}
      >
        <PickerOption value="newest">Newest First</PickerOption>
        <PickerOption value="oldest">Oldest First</PickerOption>
        <PickerOption value="name">Name</PickerOption>
      </Picker>
      <Picker
        label="Grid Size"
        icon={<SystemImage name="square.grid.2x2" />}
        value={view.size}
        onValueChange={(size) => changeView({ size })}
      >
        <PickerOption value="small">Small</PickerOption>
        <PickerOption value="medium">Medium</PickerOption>
        <PickerOption value="large">Large</PickerOption>
      </Picker>
    </Menu>
  );
}
