import { setAttribute } from "../../foundation/dom/elements.js";
import { activeElementNear, focus } from "../../foundation/dom/focus.js";
import { FOCUSABLE } from "../store/markup.js";

/** A screen's store, or as much as is needed of one. */
interface ScrollerOwner {
  elements?: { scroller: HTMLElement } | null;
  titleId?: string;
}

const FOCUSABLE_CONTENT = `.tb-body :is(${FOCUSABLE}):not(:disabled,.tb-marker *)`;

/** The only writer of a scroller's `tabindex`. It has a `role` while `focusScroller` has focused it. */
export function updateScrollerTabIndex(scroller: HTMLElement): void {
  // The keyboard can scroll only what it can focus, or what holds something that it can.
  const isTabStop =
    scroller.scrollHeight > scroller.clientHeight && !scroller.querySelector(FOCUSABLE_CONTENT);
  setAttribute(scroller, "tabindex", isTabStop ? "0" : scroller.hasAttribute("role") && "-1");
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
