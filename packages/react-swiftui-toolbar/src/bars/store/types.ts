import type { ItemDeclaration } from "../../resolver/placement.js";
import type { TitleDisplayMode } from "../../resolver/title.js";
import type { ToolbarRole } from "../../resolver/types.js";

export type CustomizationBehavior = "default" | "reorderable" | "disabled";
export type RemovableItem = "back" | "title" | "search" | "sidebar";
export type MenuBar = "top" | "bottom";

/**
 * The library's own items. `overflow` holds rows that always live in More, and `menuFooter` rows
 * that close More when it shows for another reason. `loose` is what stands directly in a toolbar.
 */
export type BuiltInItem =
  RemovableItem | "titleMenu" | "more" | "overflow" | "menuFooter" | "loose";

/** What an item declares. It is plain data: React nodes never go through the store. */
export interface ItemData extends ItemDeclaration {
  id?: string;
  label?: string;
  sharedBackgroundVisibility?: "automatic" | "visible" | "hidden";
  customizationBehavior?: CustomizationBehavior;
  defaultHidden?: boolean;
  accessoryBarId?: string;
  transitionSource?: string;
  /** Its controls share a capsule. */
  isGroup?: boolean;
  builtIn?: BuiltInItem;
  /** It gives way to another item of the same `builtIn` kind and placement. */
  isFallback?: boolean;
  /** It renders nothing, and the built-in item of this kind takes its place. */
  replaces?: "search" | "sidebar";
  /** Of a title; `undefined` is automatic. */
  displayMode?: TitleDisplayMode;
}

export interface Item extends ItemData {
  /** Stays where the item is declared, and so gives its order. */
  marker: HTMLElement;
  /** Holds the item's children, and is moved into a bar. */
  host: HTMLElement;
  toolbar?: ToolbarDeclaration;
  /** It, or its toolbar, has `hidden`. */
  isHidden?: boolean;
}

export interface ToolbarDeclaration {
  id?: string;
  toolbarRole?: ToolbarRole;
  removing?: readonly RemovableItem[];
  /** Gets all of the screen's items in order, and returns those that show, in their new order. */
  arrange?: (items: Item[]) => Item[];
}
