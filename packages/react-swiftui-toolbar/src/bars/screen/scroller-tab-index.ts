import { createResizeObserver, setAttribute } from "../../foundation/dom/elements.js";
import { FOCUSABLE } from "../store/markup.js";

const FOCUSABLE_CONTENT = `.tb-body :is(${FOCUSABLE}):not(:disabled,.tb-marker *)`;

/** The only writer of a scroller's `tabindex`. It has a `role` while `focusScroller` has focused it. */
export function updateScrollerTabIndex(scroller: HTMLElement): void {
  // The keyboard can scroll only what it can focus, or what holds something that it can.
  const isTabStop =
    scroller.scrollHeight > scroller.clientHeight && !scroller.querySelector(FOCUSABLE_CONTENT);
  setAttribute(scroller, "tabindex", isTabStop ? "0" : scroller.hasAttribute("role") && "-1");
}

/** Keeps the `tabindex` right as the scroller or its content changes size. */
export function watchScrollerTabIndex(scroller: HTMLElement): () => void {
  const observer = createResizeObserver(scroller, () => updateScrollerTabIndex(scroller));
  for (const element of [scroller, ...scroller.children]) observer?.observe(element);
  return () => observer?.disconnect();
}
