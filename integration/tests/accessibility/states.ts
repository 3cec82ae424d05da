import { readdirSync } from "node:fs";
import { join } from "node:path";
import { CHECKOUT } from "../../support/folders.ts";

/** An address of the demo, and the controls to press there, by how their names begin. */
type State = [address: string, ...presses: string[]];

/** In place of a name: a right click on the top bar. */
export const CONTEXT_MENU = "context menu";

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
  ["customize", CONTEXT_MENU, "Customize"],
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

export const STATES: State[] = [...SCREENS.map((address): State => [address]), ...OPENED];
