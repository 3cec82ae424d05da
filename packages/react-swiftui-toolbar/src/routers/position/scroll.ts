import { jumpTo, scrollportOf } from "../../bars/screen/scrollport.js";
import type { ScreenElements } from "../../bars/store/store.js";

export function scrollTopOf({ scroller }: ScreenElements): number {
  return scrollportOf(scroller).scrollTop;
}

/** Returns whether the content reaches that far. */
export function scrollTo(elements: ScreenElements, top: number): boolean {
  jumpTo(scrollportOf(elements.scroller), top);
  return Math.abs(scrollTopOf(elements) - top) < 1;
}
