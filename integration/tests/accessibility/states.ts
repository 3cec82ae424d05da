import { readdirSync } from "node:fs";
import { join } from "node:path";
import { CHECKOUT } from "../../support/folders.ts";

/** An address of the demo, and the controls to press there, by how their names begin. */
export type State = [address: string, ...presses: string[]];

/** Before a name: open that control's context menu. */
export const MENU_OF = "menu of ";

/** In place of a name: widen the window. */
export const ON_TABLET = "on a tablet";

const SCREENS = readdirSync(join(CHECKOUT, "apps/demo/src/screens"));

const OPENED: State[] = [
  ["photos", "More"],
  ["photos", "Filters"],
  ["photos", "Edit description"],
  ["notes", "Compose"],
  ["notes", "Edit", "Delete "],
  ["filter", "Toggle Filter"],
  ["filter", "Toggle Filter", "Filtered by"],
  ["stations", "Toggle Filter", "Filtered by"],
  ["stations", "Search"],
  ["calendar", "Calendars"],
  ["calendar", "Invites"],
  ["calendar", "New Event"],
  ["profile", "Open Settings"],
  ["four-corners", "Menu"],
  ["four-corners", "Add Guest"],
  ["overflow", "More"],
  ["overflow", "Star"],
  ["menus", "Options"],
  ["menus", "Options", "Rename"],
  ["menus", "Orders"],
  ["tasks", "Edit"],
  ["search", "Search"],
  ["customize", "Tag"],
  ["customize", `${MENU_OF}Tag`, "Customize"],
  ["sheets", "Settings"],
  ["sheets", "Add"],
  ["zoom", "Choose Cities"],
  ["theme", "Theme"],
  ["theme", "Settings"],
  ["photos?platform=ipad", "Filters"],
  ["sheets?platform=ipad", "Add"],
  ["sheets?platform=mac", "Add"],
  ["menus?platform=mac", "Options"],
];

/** The tab bar, an app's own bars and surfaces, lists and forms. */
export const APP_STATES: State[] = [
  ["tabs", "Albums", "Low Tide"],
  ["tabs", "Search"],
  ["tabs", ON_TABLET, "New"],
  ["chat", "Details"],
  ["chat", ON_TABLET, "Details"],
  ["symbols", "Name"],
  ["library", `${MENU_OF}Autumn meadow`],
  ["library", "Select", "Autumn meadow"],
  ["library", "Autumn meadow", "Info"],
  ["library", ON_TABLET, "Albums", "Edit"],
  ["settings", "Summary"],
  ["settings", "Email", "Save"],
  ["mail", `${MENU_OF}Print Studio`],
  ["mail", "Select", "Print Studio"],
  ["mail", "Back", "Edit", "Reorder Inbox"],
  ["mail", ON_TABLET, "Print Studio"],
];

export const STATES: State[] = [
  ...SCREENS.map((address): State => [address]),
  ...OPENED,
  ...APP_STATES,
];
