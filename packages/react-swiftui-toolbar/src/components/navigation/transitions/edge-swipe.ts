import { isRightToLeft } from "../../../foundation/dom/elements.js";
import { isTextField } from "../../../foundation/dom/input.js";
import { DATA_SWIPE_BACK } from "../../../foundation/protocol.js";
import { trackDrag } from "../../../foundation/motion/drag.js";
import { findShowing, isDisabled } from "../../../bars/store/markup.js";

/** A swipe under way. Its distances and speeds are in widths of the stack, towards going back. */
export interface Swipe {
  move: (distance: number) => void;
  /** Returns whether the screen is on its way out. */
  end: (velocity: number, isCancelled: boolean) => boolean;
}

const TOUCH_EDGE = 28;
/** Inside the margin, so that a mouse can still select text from the start of a line. */
const MOUSE_EDGE = 12;

/**
 * The Back button that a swipe presses. A screen that has removed it, or given it an action of its own,
 * has none. A column's is in the first screen of the stack that fills it.
 */
export function backOf(front: HTMLElement): HTMLElement | undefined {
  return findShowing(front, `[${DATA_SWIPE_BACK}]`).find((button) => {
    const screen = button.closest("[data-screen]");
    const isOwn = screen === front || !screen?.previousElementSibling;
    return isOwn && !button.closest("[inert]") && !isDisabled(button);
  });
}

/** The safe area's inset at a screen's leading side, which its scroller has as scroll padding. */
function safeInsetOf(screen: HTMLElement): number {
  const scroller = screen.querySelector(".tb-scroller") ?? screen;
  return parseFloat(getComputedStyle(scroller).scrollPaddingInlineStart) || 0;
}

/** Follows swipes from the leading edge of a stack, and presses Back for one that goes through. */
export function trackEdgeSwipe(
  root: HTMLElement,
  frontScreen: () => HTMLElement | undefined,
  begin: () => Swipe | undefined,
): () => void {
  let swipe: Swipe | undefined;
  let back: HTMLElement | undefined;
  /** Negative from right to left. */
  let width = 1;

  return trackDrag(root, {
    axis: "x",
    shouldBegin({ target, start, distance, isTouch }) {
      const box = root.getBoundingClientRect();
      width = isRightToLeft(root) ? -box.width : box.width;
      const front = frontScreen();
      if (!front || distance / width < 0) return false;
      const fromEdge = width < 0 ? box.right - start : start - box.left;
      if (fromEdge > safeInsetOf(front) + (isTouch ? TOUCH_EDGE : MOUSE_EDGE)) return false;
      if (target.matches("[type=range],[role=slider]") || (!isTouch && isTextField(target)))
        return false;
      back = backOf(front);
      swipe = back && begin();
      return !!swipe;
    },
    onMove: (distance) => swipe?.move(distance / width),
    onEnd(velocity, isCancelled) {
      if (swipe?.end(velocity / width, isCancelled)) back?.click();
    },
  });
}
