import { setAttribute } from "../../foundation/dom/elements.js";
import { activeElementNear, focus } from "../../foundation/dom/focus.js";
import { updateScrollerTabIndex } from "./scroller-tab-index.js";

/** A screen's store, or as much as is needed of one. */
interface ScrollerOwner {
  elements?: { scroller: HTMLElement } | null;
  titleId?: string;
}

/** Focuses a screen's scroller, so that keys scroll it and a screen reader says its title. */
export function focusScroller({ elements, titleId }: ScrollerOwner): void {
  if (!elements) return;
  const { scroller } = elements;
  const setFocusable = (isFocusable: boolean): void => {
    setAttribute(scroller, "role", isFocusable && "group");
    setAttribute(scroller, "aria-labelledby", isFocusable && titleId);
    updateScrollerTabIndex(scroller);
  };
  // It stays the active element when only the window loses the focus.
  const release = (): void => setFocusable(activeElementNear(scroller) === scroller);
  setFocusable(true);
  scroller.onblur = release;
  focus(scroller);
  release();
}
