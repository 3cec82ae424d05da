import { flushSync } from "react-dom";
import { cleanUpAll } from "../../../foundation/dom/elements.js";
import { autoScroll, visibleSpanOf } from "../../../foundation/motion/auto-scroll.js";
import { clamp } from "../../../foundation/motion/clamp.js";
import { trackDrag } from "../../../foundation/motion/drag.js";
import { DATA_MOVABLE } from "../../../foundation/protocol.js";
import { slideFrom, topInList } from "./row-motion.js";

interface RowDragHandlers {
  onStart: () => void;
  /** Gets the place among the movable rows that the row has reached. */
  onReach: (index: number) => void;
  onEnd: () => void;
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
  const list = row.parentElement!;
  const scroller = row.closest(".tb-scroller") ?? list;
  let startY = 0;
  let distance = 0;
  let grabbedAt = 0;
  let offset = 0;
  let stopScrolling: (() => void) | undefined;

  const follow = (): void => {
    const wanted = startY + distance - grabbedAt - list.getBoundingClientRect().top;
    const top = clamp(wanted, 0, list.offsetHeight - row.offsetHeight);
    const rows = [...list.querySelectorAll<HTMLElement>(`[${DATA_MOVABLE}]`)];
    const index = indexAt(rows, row, top);
    if (index !== rows.indexOf(row)) flushSync(() => handlers.onReach(index));
    offset = top - topInList(row);
    row.style.translate = `0 ${offset}px`;
  };

  return cleanUpAll(
    () => stopScrolling?.(),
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
        stopScrolling = autoScroll(scroller, {
          visible: () => visibleSpanOf(scroller, row),
          dragged: () => [startY + distance, startY + distance],
          distance: () => distance,
          onFrame: follow,
        });
        return true;
      },
      onMove(next) {
        distance = next;
        follow();
      },
      onEnd() {
        stopScrolling?.();
        row.style.translate = "";
        slideFrom(row, offset);
        handlers.onEnd();
      },
    }),
  );
}
