import { windowOf } from "../dom/elements.js";
import { clamp } from "./clamp.js";

/** Within this many pixels of the visible edge, a dragged row scrolls its list. */
const SCROLL_ZONE = 48;
/** In pixels a millisecond, at the edge itself. */
const MAX_SPEED = 0.9;
const MAX_FRAME_MS = 50;

/** A top and a bottom, in client coordinates. */
type Span = [top: number, bottom: number];

interface AutoScroll {
  /** Where the scroller's content is clear of the bars. */
  visible: () => Span;
  dragged: () => Span;
  /** How far the drag has gone. It scrolls only that way. */
  distance: () => number;
  onFrame: (hasScrolled: boolean) => void;
}

/** Scrolls while something dragged is near an edge, even if it rests. Returns how to stop. */
export function autoScroll(
  scroller: Element,
  { visible, dragged, distance, onFrame }: AutoScroll,
): () => void {
  const view = windowOf(scroller);
  let lastTime: number | undefined;
  let frame = view.requestAnimationFrame(function step(time) {
    const [[visibleTop, visibleBottom], [top, bottom]] = [visible(), dragged()];
    const direction = Math.sign(distance());
    const gap = direction < 0 ? top - visibleTop : visibleBottom - bottom;
    const speed = direction * clamp(1 - gap / SCROLL_ZONE) * MAX_SPEED;
    const elapsed = Math.min(time - (lastTime ?? time), MAX_FRAME_MS);
    if (speed) scroller.scrollBy({ top: speed * elapsed, behavior: "instant" });
    lastTime = time;
    frame = view.requestAnimationFrame(step);
    onFrame(!!speed);
  });
  return () => view.cancelAnimationFrame(frame);
}

/** The part of a row's scroller that the bars leave free. */
export function visibleSpanOf(scroller: Element, row: Element): Span {
  const isPage = scroller === scroller.ownerDocument.documentElement;
  const top = isPage ? 0 : scroller.getBoundingClientRect().top;
  // Where the document scrolls, the screen still has the padding for its bars.
  const padded = (isPage && row.closest(".tb-scroller")) || scroller;
  const { scrollPaddingTop, scrollPaddingBottom } = getComputedStyle(padded);
  const bottom = top + scroller.clientHeight - (parseFloat(scrollPaddingBottom) || 0);
  // A sheet may reach below the window.
  return [
    top + (parseFloat(scrollPaddingTop) || 0),
    Math.min(bottom, windowOf(scroller).innerHeight),
  ];
}
