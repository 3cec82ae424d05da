import { type ComponentType, lazy } from "react";
import type { SystemImageName } from "react-swiftui-toolbar";

export const SECTIONS = ["Apps", "Placement", "Controls", "Sheets", "Appearance"] as const;

interface Listing {
  /** What follows `#/`, and the name of the screen's folder. */
  address: string;
  title: string;
  summary: string;
  icon: SystemImageName;
}

export interface SourceFile {
  name: string;
  load: () => Promise<string>;
}

export interface CatalogEntry extends Listing {
  section: (typeof SECTIONS)[number];
  Screen: ComponentType;
  /** Whether its frame starts at a tablet's width, not a phone's. */
  isWide: boolean;
  /** The files in the screen's folder, its main one first. */
  sources: SourceFile[];
}

type Row = [
  address: string,
  icon: SystemImageName,
  title: string,
  summary: string,
  load: () => Promise<{ default: ComponentType }>,
];

// prettier-ignore
const ROWS: Record<CatalogEntry["section"], Row[]> = {
  Apps: [
    ["library", "photo.on.rectangle", "Photo Library", "A whole app: tabs, albums, search and a viewer",
      () => import("./screens/library/Library.js")],
    ["photos", "photo", "Photo Memories", "Describe, filter and share a photo",
      () => import("./screens/photos/Photos.js")],
    ["notes", "square.and.pencil", "Notes", "Search, a pushed editor and a keyboard bar",
      () => import("./screens/notes/Notes.js")],
    ["quick-note", "doc.text", "Quick Note", "The editor alone; Done shows while you type",
      () => import("./screens/quick-note/QuickNote.js")],
    ["filter", "line.3.horizontal.decrease", "Filter", "A toggle that grows into a button",
      () => import("./screens/filter/Filter.js")],
    ["chat", "paperplane", "Chat", "A composer that rides the keyboard, and chips",
      () => import("./screens/chat/Chat.js")],
    ["mail", "envelope", "Mail", "Swipe, select, reorder and pull to refresh",
      () => import("./screens/mail/Mail.js")],
    ["stations", "tram", "Stations", "Filter and search 500 rows, with a live count",
      () => import("./screens/stations/Stations.js")],
    ["calendar", "calendar", "Calendar", "A split view, each column with its own bars",
      () => import("./screens/calendar/Calendar.js")],
    ["tabs", "rectangle.stack", "Tabs", "A tab bar with a player, a badge and search",
      () => import("./screens/tabs/Tabs.js")],
  ],
  Placement: [
    ["basic", "plus", "Basic", "One button under a large title",
      () => import("./screens/basic/Basic.js")],
    ["profile", "person", "Profile", "A gear as the primary action",
      () => import("./screens/profile/Profile.js")],
    ["four-corners", "square.grid.2x2", "Four Corners", "A button in each corner, over a long list",
      () => import("./screens/four-corners/FourCorners.js")],
    ["kitchen-sink", "tray", "Kitchen Sink", "A custom title, a live subtitle and a status",
      () => import("./screens/kitchen-sink/KitchenSink.js")],
    ["overflow", "ellipsis", "Overflow", "Ten actions, and More for what does not fit",
      () => import("./screens/overflow/Overflow.js")],
    ["primary-action", "star", "Primary Action", "Adaptive and strict rules, side by side",
      () => import("./screens/primary-action/PrimaryAction.js")],
  ],
  Controls: [
    ["menus", "list.bullet", "Menus", "Pickers, links, tints and a title menu",
      () => import("./screens/menus/Menus.js")],
    ["form", "pencil", "Form", "Submit from the bar, with progress",
      () => import("./screens/form/Form.js")],
    ["settings", "gear", "Settings", "A form with every kind of row, and validation",
      () => import("./screens/settings/Settings.js")],
    ["tasks", "checklist", "Tasks", "Edit mode, and a bar above the keyboard",
      () => import("./screens/tasks/Tasks.js")],
    ["search", "magnifyingglass", "Search", "Minimized search with scopes and suggestions",
      () => import("./screens/search/Search.js")],
    ["customize", "slider.horizontal.3", "Customize", "A toolbar that people arrange themselves",
      () => import("./screens/customize/Customize.js")],
  ],
  Sheets: [
    ["sheets", "doc.on.doc", "Sheets", "Two buttons drive one sheet",
      () => import("./screens/sheets/Sheets.js")],
    ["zoom", "globe", "Zoom", "A sheet that grows out of its button",
      () => import("./screens/zoom/Zoom.js")],
  ],
  Appearance: [
    ["appearance", "sun.max", "Appearance", "Colours, materials, hiding and minimizing",
      () => import("./screens/appearance/Appearance.js")],
    ["theme", "paintpalette", "Theme", "One tint for bar, menu and page",
      () => import("./screens/theme/Theme.js")],
    ["symbols", "heart", "Symbols", "Every symbol, searchable by name",
      () => import("./screens/symbols/Symbols.js")],
  ],
};

const WIDE = ["mail", "calendar", "primary-action", "customize"];

const texts = import.meta.glob<string>(["./screens/**/*.{ts,tsx}", "!**/*.test.*"], {
  query: "?raw",
  import: "default",
});

function toEntry(section: CatalogEntry["section"], row: Row): CatalogEntry {
  const [address, icon, title, summary, loadScreen] = row;
  const folder = `./screens/${address}/`;
  const main = `${address.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase())}.tsx`;
  const sources = Object.entries(texts)
    .filter(([path]) => path.startsWith(folder))
    .map(([path, load]) => ({ name: path.slice(folder.length), load }))
    .sort((a, b) => Number(b.name === main) - Number(a.name === main));
  const isWide = WIDE.includes(address);
  return { address, icon, title, summary, section, isWide, sources, Screen: lazy(loadScreen) };
}

/** Every screen of the demo. Neither its code nor its source loads until it is shown. */
export const CATALOG: CatalogEntry[] = SECTIONS.flatMap((section) =>
  ROWS[section].map((row) => toEntry(section, row)),
);
