import { createEmitter, type Emitter } from "../../foundation/dom/emitter.js";
import type { TitleDisplayMode } from "../../resolver/title.js";
import type { Item, MenuBar } from "./types.js";

export interface ScreenElements {
  screen: HTMLElement;
  /** Holds the top bar. */
  head: HTMLElement;
  scroller: HTMLElement;
  /** In the scroller: the large title, and the accessory strips under it. */
  largeTitle: HTMLElement;
  strips: HTMLElement;
  /** Holds the ornament and the keyboard, bottom and footer bars. */
  foot: HTMLElement;
}

/** What the latest layout decided. */
export interface ScreenLayout {
  /** The title's display mode, which a pushed screen inherits. */
  titleMode: () => TitleDisplayMode;
  /** The elements that the rows of a More menu stand in for, in sections. */
  menuSections: (bar: MenuBar) => Node[][];
}

/** What the items of one screen have declared, and what became of it. */
export interface ScreenStore {
  /** By host element. */
  items: Map<HTMLElement, Item>;
  /** The DOM id of the screen's heading. */
  titleId: string;
  /** Emits when a declaration has changed; the layout follows in the same commit. */
  declared: Emitter;
  /** Emits after each layout. */
  laidOut: Emitter;
  /** Set from the screen's first layout effect, which runs after those of its children. */
  elements?: ScreenElements;
  layout?: ScreenLayout;
  /** What was last pressed or focused. A pressed button does not always take the focus. */
  lastUsed?: HTMLElement;
}

export function createScreenStore(titleId: string): ScreenStore {
  return { items: new Map(), titleId, declared: createEmitter(), laidOut: createEmitter() };
}
