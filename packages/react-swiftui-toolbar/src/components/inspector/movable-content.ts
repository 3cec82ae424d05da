import { moveElement } from "../../foundation/dom/move.js";

interface MovableContent {
  element: HTMLElement;
  moveTo: (parent: HTMLElement | null) => void;
}

/** The frame of a screen that changes its parent, and keeps its focus and scroll positions. */
export function createMovableContent(): MovableContent {
  const element = document.createElement("div");
  element.className = "tb-frame";
  let scrollTops = new Map<Element, number>();
  let isMoving = false;

  function restoreScroll(): void {
    isMoving = false;
    scrollTops.forEach((top, scroller) => (scroller.scrollTop = top));
  }

  return {
    element,
    moveTo(parent) {
      // Where it has no size, the browser has already clamped the positions.
      if (!isMoving && element.clientHeight) {
        const scrollers = [...element.querySelectorAll(".tb-scroller")];
        scrollTops = new Map(scrollers.map((scroller) => [scroller, scroller.scrollTop]));
      }
      if (parent) moveElement(element, parent, null);
      else element.remove();
      isMoving = true;
      // A sheet gets its height later in the same commit.
      queueMicrotask(restoreScroll);
    },
  };
}
