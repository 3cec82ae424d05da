import { type ReactElement, useState } from "react";
import {
  Button,
  ContentUnavailableView,
  List,
  ListRow,
  NavigationStack,
  NavigationTitle,
  Sheet,
  SystemImage,
  Toolbar,
  ToolbarItem,
  ToolbarSpacer,
} from "react-swiftui-toolbar";
import { GalleryLink } from "../../shell/GalleryLink.js";
import { Avatar, CheckList } from "../../ui/index.js";
import { cityOf, useClock, ZONES } from "./clocks.js";

export default function Zoom(): ReactElement {
  const [zones, setZones] = useState(ZONES.slice(1, 6));
  const [isChoosing, setChoosing] = useState(false);
  const clock = useClock();

  return (
    <NavigationStack>
      <NavigationTitle>World Clock</NavigationTitle>
      <GalleryLink />
      {zones.length === 0 ? (
        <ContentUnavailableView
          icon={<SystemImage name="clock" />}
          title="No Clocks"
          description="Press the globe to choose cities."
        />
      ) : (
        <List variant="plain" aria-label="Clocks">
          {zones.map((zone) => (
            <ListRow
              key={zone}
              icon={<Avatar name={cityOf(zone)} />}
              subtitle={clock(zone).day}
              badge={clock(zone).time}
            >
              {cityOf(zone)}
            </ListRow>
          ))}
        </List>
      )}

      <Toolbar>
        <ToolbarSpacer placement="bottomBar" />
        <ToolbarItem placement="bottomBar" transitionSource="globe">
          <Button icon={<SystemImage name="globe" />} onClick={() => setChoosing(true)}>
            Choose Cities
          </Button>
        </ToolbarItem>
      </Toolbar>

      <Sheet
        zoomFrom="globe"
        detents={["medium", "large"]}
        open={isChoosing}
        onOpenChange={setChoosing}
      >
        <NavigationTitle>Cities</NavigationTitle>
        <CheckList options={ZONES} titleOf={cityOf} chosen={zones} onChosenChange={setZones} />
        <Toolbar>
          <ToolbarItem placement="confirmationAction">
            <Button buttonRole="confirm" onClick={() => setChoosing(false)} />
          </ToolbarItem>
        </Toolbar>
      </Sheet>
    </NavigationStack>
  );
}
