import { type ReactElement, useState } from "react";
import {
  Button,
  Menu,
  NavigationStack,
  NavigationTitle,
  Picker,
  PickerOption,
  Spacer,
  SystemImage,
  Toolbar,
  ToolbarItem,
} from "react-swiftui-toolbar";
import { GalleryRow } from "../../shell/GalleryLink.js";
import { PromptSheet } from "../../ui/PromptSheet.js";
import { GuestList } from "./GuestList.js";
import { useGuests } from "./useGuests.js";

export default function FourCorners(): ReactElement {
  const { guests, current, previous, next, select, add, order, setOrder } = useGuests();
  const [isAdding, setAdding] = useState(false);

  return (
    <NavigationStack>
      <NavigationTitle>Guests</NavigationTitle>
      <GuestList guests={guests} current={current} onSelect={select} />

      <Toolbar>
        <ToolbarItem placement="topBarLeading">
          <Menu label="Menu" icon={<SystemImage name="line.3.horizontal" />}>
            <Picker label="Sort By" variant="inline" value={order} onValueChange={setOrder}>
              <PickerOption value="first">First Name</PickerOption>
              <PickerOption value="last">Last Name</PickerOption>
            </Picker>
            <GalleryRow />
          </Menu>
        </ToolbarItem>
        <ToolbarItem placement="topBarTrailing">
          <Button icon={<SystemImage name="plus" />} onClick={() => setAdding(true)}>
            Add Guest
          </Button>
        </ToolbarItem>

        <ToolbarItem placement="bottomBar">
          <Button
            icon={<SystemImage name="chevron.backward" />}
            disabled={!previous}
            onClick={() => select(previous)}
          >
            Back
          </Button>
        </ToolbarItem>
        <ToolbarItem placement="bottomBar">
          <Spacer />
        </ToolbarItem>
        <ToolbarItem placement="bottomBar">
          <Button
            icon={<SystemImage name="chevron.forward" />}
            disabled={!next}
            onClick={() => select(next)}
          >
            Next
          </Button>
        </ToolbarItem>
      </Toolbar>

      <PromptSheet
        title="New Guest"
        label="Name"
        open={isAdding}
        onOpenChange={setAdding}
        onSubmit={add}
      />
    </NavigationStack>
  );
}
