import type { ItemDeclaration } from "../../resolver/placement.js";
import type { TitleDisplayMode } from "../../resolver/title.js";
import type { ToolbarRole } from "../../resolver/types.js";

export type CustomizationBehavior = "default" | "reorderable" | "disabled";
export type RemovableItem = "back" | "title" | "search" | "sidebar";

/**
 * What an item of the library's own can ask of the layout. The layout reads only these, and so
 * knows no feature by name.
 */
export interface Capabilities {
  /**
   * Marks it as the library's own, which strict rules and customizations leave alone. `removing`
   * and `replaces` find it by this.
   */
  kind?: string;
  /** Of the items of its kind and placement only one shows: the last that is no fallback. */
  isUnique?: boolean;
  /** It gives way to an item of the app's. */
  isFallback?: boolean;
  /** `removing` leaves it in place. */
  isPermanent?: boolean;
  /** It renders nothing, and the item of this kind moves to its place. */
  replaces?: string;
  /** It leads its zone and never overflows, and `navigation` items give way to it. */
  navigatesBack?: boolean;
  /** It is never in the bar, but in More: `always`, or only `withOthers`, as the last rows. */
  overflows?: "always" | "withOthers";
  /** It is its bar's More button. */
  opensOverflow?: boolean;
  /** It is placed right after the title, or after the principal item that replaces the title. */
  followsTitle?: boolean;
  /** It is a toolbar: other items are declared inside it, and its remaining children are its own. */
  holdsItems?: boolean;
}

/** What an item declares. It is plain data: React nodes never go through the store. */
export interface ItemData extends ItemDeclaration, Capabilities {
  id?: string;
  label?: string;
  sharedBackgroundVisibility?: "automatic" | "visible" | "hidden";
  customizationBehavior?: CustomizationBehavior;
  defaultHidden?: boolean;
  accessoryBarId?: string;
  transitionSource?: string;
  /** Its controls share a capsule. */
  isGroup?: boolean;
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
