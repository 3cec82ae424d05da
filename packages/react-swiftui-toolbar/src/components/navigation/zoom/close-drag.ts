import { trackDrag } from "../../../foundation/motion/drag.js";
import { ancestorsWithin, scrolls, takesDrags } from "../../../foundation/motion/drag-targets.js";
import { scrollportOf, visibleHeightOf } from "../../../bars/screen/scrollport.js";
import { backOf, type Swipe } from "../transitions/edge-swipe.js";

/** A mouse anywhere else selects text. */
const MOUSE_HANDLES = "[data-bar],img,video,canvas";

/** Follows drags down a zoomed screen, and presses Back for one that goes through. */
export function trackCloseDrag(
  root: HTMLElement,
  zoomedScreen: () => HTMLElement | undefined,
  begin: () => Swipe | undefined,
): () => void {
  let swipe: Swipe | undefined;
  let back: HTMLElement | undefined;
  let height = 1;

  return trackDrag(root, {
    axis: "y",
    shouldBegin({ target, distance, isTouch }) {
      const front = distance > 0 && zoomedScreen();
      if (!front || target.closest("[data-screen]") !== front) return false;
      if (!isTouch && !target.closest(MOUSE_HANDLES)) return false;
      const path = ancestorsWithin(front, target);
      const isScrolled = (element: HTMLElement): boolean => {
        const scrollport = scrollportOf(element);
        return scrollport.scrollTop > 0 && (scrollport !== element || scrolls(element));
      };
      if (path.some(takesDrags) || path.some(isScrolled)) return false;
      back = backOf(front);
      swipe = back && begin();
      height = visibleHeightOf(front);
      return !!swipe;
    },
    onMove: (distance) => swipe?.move(distance / height),
    onEnd(velocity, isCancelled) {
      if (swipe?.end(velocity / height, isCancelled)) back?.click();
    },
  });
}
