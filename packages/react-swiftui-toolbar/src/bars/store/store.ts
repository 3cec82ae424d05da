import { createEmitter, type Emitter } from "../../foundation/dom/emitter.js";
import type { Bar } from "../bar/bar.js";
import type { Plan } from "../plan/plan.js";
import type { Item } from "./types.js";

export interface ScreenElements {
  screen: HTMLElement;
  /** Holds the top bar. */
  topBars: HTMLElement;
  scroller: HTMLElement;
  /** In the scroller: the large title, and the accessory strips under it. */
  largeTitle: HTMLElement;
  strips: HTMLElement;
  /** A child of `strips` that is not the engine's, and stays its last. */
  afterStrips?: HTMLElement;
  /** Holds the ornament and the keyboard, bottom and footer bars. */
  bottomBars: HTMLElement;
}

/** What the latest layout decided. */
export interface ScreenLayout {
  plan: Plan;
  /** By their keys in the plan. */
  bars: Map<string, Bar>;
  /** The items that the title shows, large or inline. */
  titles: Item[];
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
  /** The value that a pushed screen shows. */
  pathValue?: unknown;
  /** What was last pressed or focused. A pressed button does not always take the focus. */
  lastUsed?: HTMLElement;
}

export function createScreenStore(titleId: string): ScreenStore {
  return { items: new Map(), titleId, declared: createEmitter(), laidOut: createEmitter() };
}
