import { flushSync } from "react-dom";
import { cleanUpAll, windowOf } from "../../../foundation/dom/elements.js";
import { trackDrag } from "../../../foundation/motion/drag.js";
import { DATA_MOVABLE } from "../../../foundation/protocol.js";
import { slideFrom, topInList } from "./row-motion.js";

/** Within this many pixels of the panel's visible edge, a dragged row scrolls it. */
const SCROLL_ZONE = 48;
/** In pixels a millisecond, at the edge itself. */
const MAX_SCROLL_SPEED = 0.8;
const MAX_FRAME_MS = 50;

export interface RowDragHandlers {
  onStart: () => void;
  /** Gets the place among the movable rows that the row has reached. */
  onReach: (index: number) => void;
  onEnd: () => void;
}

const clamp = (value: number, min: number, max: number): number =>
  Math.min(Math.max(value, min), max);

/** From -1 to 1: how far a client coordinate is into a scroller's top or bottom zone. */
function depthInScrollZone(scroller: Element, y: number): number {
  const { top, bottom } = scroller.getBoundingClientRect();
  const underBar = parseFloat(getComputedStyle(scroller).scrollPaddingTop) || 0;
  const above = top + underBar + SCROLL_ZONE - y;
  const below = y + SCROLL_ZONE - Math.min(bottom, windowOf(scroller).innerHeight);
  return clamp((Math.max(below, 0) - Math.max(above, 0)) / SCROLL_ZONE, -1, 1);
}

/** The place that a row belongs in once its top is at `top`. */
function indexAt(rows: HTMLElement[], row: HTMLElement, top: number): number {
  return rows.filter((other) => {
    const edge = other.offsetTop < row.offsetTop ? top : top + row.offsetHeight;
    return other !== row && edge > topInList(other) + other.offsetHeight / 2;
  }).length;
}

/** Lets a row be dragged along its list, which reorders under it. Returns how to stop. */
export function trackRowDrag(row: HTMLElement, handlers: RowDragHandlers): () => void {
  const view = windowOf(row);
  const list = row.parentElement!;
  const scroller = row.closest(".tb-scroller");
  let startY = 0;
  let distance = 0;
  let grabbedAt = 0;
  let offset = 0;
  let frame = 0;

  const follow = (): void => {
    const wanted = startY + distance - grabbedAt - list.getBoundingClientRect().top;
    const top = clamp(wanted, 0, list.offsetHeight - row.offsetHeight);
    const rows = [...list.querySelectorAll<HTMLElement>(`[${DATA_MOVABLE}]`)];
    const index = indexAt(rows, row, top);
    if (index !== rows.indexOf(row)) flushSync(() => handlers.onReach(index));
    offset = top - topInList(row);
    row.style.translate = `0 ${offset}px`;
  };

  // The list also scrolls under a pointer that rests at its edge.
  const scrollEachFrame = (lastTime?: number): void => {
    frame = view.requestAnimationFrame((time) => {
      const depth = scroller ? depthInScrollZone(scroller, startY + distance) : 0;
      const elapsed = Math.min(time - (lastTime ?? time), MAX_FRAME_MS);
      if (depth * distance > 0) scroller?.scrollBy(0, depth * MAX_SCROLL_SPEED * elapsed);
      scrollEachFrame(time);
      follow();
    });
  };

  return cleanUpAll(
    () => frame && view.cancelAnimationFrame(frame),
    trackDrag(row, {
      axis: "y",
      shouldBegin({ target, start, isTouch }) {
        // A finger elsewhere on the row scrolls the list; a mouse can take the row anywhere.
        const isOnHandle = !!target.closest(".tb-custom-grip");
        if (!isOnHandle && (isTouch || target.closest("button"))) return false;
        startY = start;
        grabbedAt = start - row.getBoundingClientRect().top;
        for (const slide of row.getAnimations()) slide.cancel();
        row.style.translate = "0 0";
        handlers.onStart();
        scrollEachFrame();
        return true;
      },
      onMove(next) {
        distance = next;
        follow();
      },
      onEnd() {
        view.cancelAnimationFrame(frame);
        row.style.translate = "";
        slideFrom(row, offset);
        handlers.onEnd();
      },
    }),
  );
}
