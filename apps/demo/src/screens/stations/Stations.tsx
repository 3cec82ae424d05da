import { type ReactElement, useState } from "react";
import {
  FilterToggleButton,
  NavigationStack,
  NavigationTitle,
  Searchable,
  SystemImage,
  Toolbar,
  ToolbarItem,
  ToolbarItemGroup,
  ToolbarSpacer,
} from "react-swiftui-toolbar";
import { GalleryLink } from "../../shell/GalleryLink.js";
import { matches } from "../../text/matches.js";
import { Avatar, CheckList } from "../../ui/index.js";
import { type Borough, BOROUGH_COLORS, BOROUGHS, STATIONS } from "./network.js";
import { StationList } from "./StationList.js";

export default function Stations(): ReactElement {
  const [query, setQuery] = useState("");
  const [isOn, setOn] = useState(false);
  const [chosen, setChosen] = useState<Borough[]>(["Old Harbour"]);
  const boroughs = isOn && chosen.length > 0 ? chosen : BOROUGHS;
  const shown = STATIONS.filter(
    ({ name, borough }) => boroughs.includes(borough) && matches(name, query),
  );

  return (
    <NavigationStack>
      <NavigationTitle>Stations</NavigationTitle>
      <GalleryLink />
      <StationList stations={shown} />

      <Toolbar>
        <ToolbarItemGroup placement="bottomBar">
          <FilterToggleButton
            pressed={isOn}
            onPressedChange={setOn}
            filteredBy={chosen.join(", ") || "Nothing"}
          >
            <CheckList
              options={BOROUGHS}
              chosen={chosen}
              onChosenChange={setChosen}
              iconOf={(borough) => (
                <Avatar name={borough} color={BOROUGH_COLORS[borough]} variant="tile">
                  <SystemImage name="tram" />
                </Avatar>
              )}
            />
          </FilterToggleButton>
        </ToolbarItemGroup>
        <ToolbarSpacer placement="bottomBar" />
        <ToolbarItem placement="status">
          <span role="status" dir="auto">
            {shown.length === 1 ? "1 Station" : `${shown.length} Stations`}
          </span>
        </ToolbarItem>
      </Toolbar>
      <Searchable value={query} onValueChange={setQuery} behavior="minimize" />
    </NavigationStack>
  );
}
