export type Platform = "iphone" | "ipad" | "mac";
export type Rules = "adaptive" | "strict";
export type OverflowMode = "automatic" | "single" | "never";
export type ToolbarRole = "automatic" | "editor" | "browser";
export type VisibilityPriority = "low" | "automatic" | "high" | number;
export type Zone = "leading" | "center" | "trailing";
export type TitleSlot = "title" | "subtitle" | "largeTitle" | "largeSubtitle";

export type { Placement } from "./placements.js";

/** Where an item or a control is. */
export type ItemLocation =
  | "topLeading"
  | "topCenter"
  | "topTrailing"
  | "bottom"
  | "bottomCenter"
  | "keyboard"
  | "accessory"
  | "ornament"
  | "footer"
  | TitleSlot
  | "more"
  | "hidden";

/** Why an item or a control is where it is. `explainRule` puts it into words. */
export type Rule =
  | "placement"
  | "unknownPlacement"
  | "customizable"
  | "backShowing"
  | "toolbarRole"
  | "sheetFooter"
  | "strictPrimaryAlone"
  | "strictMacLeads"
  | "strictMacNoBottomBar"
  | "titleReplaced"
  | "removed"
  | "alwaysInMenu"
  | "noRoom"
  | "single"
  | "folded";
