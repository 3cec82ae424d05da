import type { ScreenElements } from "../../bars/store/store.js";

export function scrollTopOf({ scroller }: ScreenElements): number {
  return scroller.scrollTop;
}

/** Jumps, whatever `scroll-behavior` says. Returns whether the content reaches that far. */
export function scrollTo({ scroller }: ScreenElements, top: number): boolean {
  // jsdom has only the property.
  if (scroller.scrollTo) scroller.scrollTo({ top, behavior: "instant" });
  else scroller.scrollTop = top;
  return Math.abs(scroller.scrollTop - top) < 1;
}
