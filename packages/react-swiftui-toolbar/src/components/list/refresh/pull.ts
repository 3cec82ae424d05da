import { setAttribute } from "../../../foundation/dom/elements.js";
import { trackDrag, type DragAttempt } from "../../../foundation/motion/drag.js";
import { createSpring } from "../../../foundation/motion/spring.js";
import { scrollportOf } from "../../../bars/screen/scrollport.js";

export interface Pull {
  /** Keeps the gap open while the content loads. */
  setHeld: (isHeld: boolean) => void;
  stop: () => void;
}

const HELD_HEIGHT = 52;
/** The gap from which a release refreshes. */
const THRESHOLD = 64;
/** The gap approaches this however far the finger goes. */
const MAX_GAP = 320;
const RESISTANCE = 0.7;

const gapAt = (pull: number): number => (MAX_GAP * pull) / (pull + MAX_GAP / RESISTANCE);
const pullAt = (gap: number): number => (gap * MAX_GAP) / RESISTANCE / (MAX_GAP - gap);

/** Whether anything under the finger can still scroll up, or has its own use for a drag. */
function isTaken(element: HTMLElement | null, scroller: HTMLElement): boolean {
  if (!element) return true;
  if (element === scroller) return scrollportOf(scroller).scrollTop > 0;
  const takesDrags =
    element.matches("[type=range],.tb-scroller") ||
    getComputedStyle(element).touchAction === "none";
  return takesDrags || element.scrollTop > 0 || isTaken(element.parentElement, scroller);
}

/** Makes `host` a gap that opens above a screen's content as a finger pulls it down from the top. */
export function watchPull(scroller: HTMLElement, host: HTMLElement, onRelease: () => void): Pull {
  host.className = "tb-refresh";
  scroller.prepend(host);
  const gap = createSpring(0, (value) => {
    const shown = Math.min(1, Math.max(0, value / HELD_HEIGHT));
    const spinner = host.lastElementChild as HTMLElement | null;
    return [
      [host, { height: `${Math.max(0, value)}px` }],
      [spinner, { opacity: shown ** 2, transform: `scale(${0.5 + shown / 2})` }],
    ];
  });
  let isHeld = false;
  let isDragging = false;
  let start = 0;

  function settle(): void {
    if (isDragging) return;
    if (isHeld) setAttribute(host, "data-spinning", true);
    gap.to(isHeld ? HELD_HEIGHT : 0, { onRest: () => setAttribute(host, "data-spinning", isHeld) });
  }

  function shouldBegin({ target, start: y, distance, isTouch }: DragAttempt): boolean {
    if (!isTouch || distance < 0 || isTaken(target, scroller)) return false;
    // The band of the top bar is a sheet's handle.
    const { top } = scrollportOf(scroller).getBoundingClientRect();
    if (y < top + parseFloat(getComputedStyle(scroller).paddingTop)) return false;
    start = pullAt(Math.max(0, gap.stop()));
    isDragging = true;
    return true;
  }

  // The outermost listener is asked first, and in its content a pull comes before a sheet's drag.
  const stopTracking = trackDrag(scroller.closest<HTMLElement>(".tb-layer") ?? scroller, {
    axis: "y",
    shouldBegin,
    onMove(distance) {
      gap.set(gapAt(Math.max(0, start + distance)));
      setAttribute(host, "data-spinning", isHeld || gap.get() >= THRESHOLD);
    },
    onEnd(_, isCancelled) {
      isDragging = false;
      if (!isCancelled && gap.get() >= THRESHOLD) onRelease();
      settle();
    },
  });

  return {
    setHeld(next) {
      isHeld = next;
      settle();
    },
    stop() {
      stopTracking();
      host.remove();
    },
  };
}
