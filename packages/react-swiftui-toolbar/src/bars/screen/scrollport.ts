import { windowOf } from "../../foundation/dom/elements.js";
import { DATA_INACTIVE, DATA_SCROLL } from "../../foundation/protocol.js";

/**
 * The element that has a scroller's position and visible height: itself, or the document's root for
 * the front screen of a stack with `scroll="document"`. `scroll` events reach the scroller in both
 * cases. The answer changes with each push and pop, so do not keep it.
 */
export function scrollportOf(scroller: Element): HTMLElement {
  return scroller.matches(`[${DATA_SCROLL}=document]>:not([${DATA_INACTIVE}])>.tb-scroller`)
    ? scroller.ownerDocument.documentElement
    : (scroller as HTMLElement);
}

/** Scrolls at once, whatever `scroll-behavior` says. */
export function jumpTo(element: Element, top: number): void {
  // jsdom has only the property.
  if (element.scrollTo) element.scrollTo({ top, behavior: "instant" });
  else element.scrollTop = top;
}

/** Whether a screen belongs to a stack with `scroll="document"`, and so is as tall as the page. */
export function isInDocument(screen: Element): boolean {
  return screen.matches(`[${DATA_SCROLL}=document]>*`);
}

/** The height between a screen's top and bottom edges as a person sees them. */
export function visibleHeightOf(screen: HTMLElement): number {
  return isInDocument(screen) ? windowOf(screen).innerHeight : screen.offsetHeight;
}
