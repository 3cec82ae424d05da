import type { ScreenElements } from "../store/store.js";

/** The parts of a screen that `BarHost` has rendered, or of a copy of one. */
export function elementsOf(screen: HTMLElement): ScreenElements {
  const find = (selector: string): HTMLElement => screen.querySelector(selector) as HTMLElement;
  return {
    screen,
    topBars: find(".tb-top-bars"),
    scroller: find(".tb-scroller"),
    largeTitle: find(".tb-large-title"),
    strips: find(".tb-strips"),
    // Those of a stack inside the content come before the screen's own.
    bottomBars: find(":scope>.tb-bottom-bars"),
  };
}
