import { prefersReducedMotion } from "../../foundation/dom/elements.js";
import { scrollportOf } from "../../bars/screen/scrollport.js";
import type { ActiveScreen } from "./useActiveScreens.js";

/** Scrolls the current tab to its top, unless a screen shows Back: then a link tab is leaving it. */
export function scrollToTop(root: HTMLElement, screens: ActiveScreen[], isLink: boolean): void {
  const hasBack = screens.some(({ items }) => [...items.values()].some((it) => it.navigatesBack));
  if (isLink && hasBack) return;
  const behavior = prefersReducedMotion(root) ? "instant" : "smooth";
  const panel = root.querySelector(".tb-tab-panel:not([inert])");
  for (const scroller of [
    panel,
    ...screens.map(({ elements }) => scrollportOf(elements.scroller)),
  ]) {
    // jsdom has no `scrollTo` on elements.
    scroller?.scrollTo?.({ top: 0, behavior });
  }
}
