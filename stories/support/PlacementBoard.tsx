import type { ReactElement } from "react";
import {
  Button,
  NavigationStack,
  NavigationTitle,
  type Settings,
  type SystemImageName,
  Toolbar,
  ToolbarItem,
  type ToolbarProps,
} from "react-swiftui-toolbar";
import type { Placement } from "react-swiftui-toolbar/resolver";
import { icon } from "./args.js";
import { Frame } from "./Frame.js";
import "./PlacementBoard.css";

/** Each placement with the icon that marks it; one with none shows its name. */
type Group = Partial<Record<Placement, SystemImageName | null>>;

/** In groups, since some placements replace others and no bar has space for all. */
export const PLACEMENT_GROUPS: Record<string, Group> = {
  Positions: { topBarLeading: "folder", topBarTrailing: "flag", topBarPinnedTrailing: "pin" },
  Others: { navigationBarLeading: "tray", navigationBarTrailing: "bell", automatic: "star" },
  Actions: { navigation: "house", secondaryAction: "printer", primaryAction: "plus" },
  Decisions: {
    cancellationAction: "xmark",
    destructiveAction: "trash",
    confirmationAction: "checkmark",
  },
  Titles: { title: null, subtitle: null, largeTitle: null, largeSubtitle: null },
  "Other bars": {
    principal: null,
    accessoryBar: "tag",
    bottomOrnament: "play.fill",
    bottomBar: "archivebox",
    status: null,
    keyboard: "keyboard",
  },
};

const PLATFORMS = ["iphone", "ipad", "mac"] as const;

type PlacementBoardProps = Pick<Settings, "rules"> & Pick<ToolbarProps, "toolbarRole">;

/** Every placement on every platform. */
export function PlacementBoard({ rules, toolbarRole }: PlacementBoardProps): ReactElement {
  return (
    <div className="placement-board">
      {Object.entries(PLACEMENT_GROUPS).flatMap(([name, group]) =>
        PLATFORMS.map((platform) => (
          <figure key={name + platform} aria-label={`${name} on ${platform}`}>
            <figcaption>
              {name} on <code>{platform}</code>
            </figcaption>
            <Frame platform={platform} height={"keyboard" in group ? 420 : 290}>
              <NavigationStack rules={rules}>
                <NavigationTitle>{name}</NavigationTitle>
                <Toolbar toolbarRole={toolbarRole}>
                  <Items group={group} />
                </Toolbar>
                <Key group={group} />
              </NavigationStack>
            </Frame>
          </figure>
        )),
      )}
    </div>
  );
}

function Items({ group }: { group: Group }): ReactElement[] {
  return Object.entries(group).map(([placement, name]) => (
    <ToolbarItem key={placement} placement={placement as Placement}>
      {name ? <Button icon={icon(name)}>{placement}</Button> : placement}
    </ToolbarItem>
  ));
}

function Key({ group }: { group: Group }): ReactElement {
  return (
    <div className="placement-key">
      {Object.entries(group).map(
        ([placement, name]) =>
          name && (
            <code key={placement}>
              {icon(name)} {placement}
            </code>
          ),
      )}
      {"keyboard" in group && (
        <input aria-label="A text field" placeholder="Focus for the keyboard bar" />
      )}
      {"title" in group && (
        <p tabIndex={0}>Scroll, and a large title gives way to the inline one.</p>
      )}
    </div>
  );
}
