import { ancestorsWithin, scrolls, takesDrags } from "../../../foundation/motion/drag-targets.js";
import { trackDrag, type DragAttempt } from "../../../foundation/motion/drag.js";
import { nearestStop, type Stop } from "./detents.js";
import type { SheetMotion } from "./motion.js";

export interface GestureRules {
  stops: readonly [Stop, ...Stop[]];
  canDismiss: boolean;
  /** Gets the stop to rest at, or nothing for a dismissal, and the upward speed in px/ms. */
  onRelease: (stop: Stop | undefined, velocity: number) => void;
}

/** The band at the top of a sheet by which it is dragged, whatever is scrolled under it. */
const HANDLE_HEIGHT = 66;
/** In pixels a millisecond. */
const FLICK_SPEED = 0.4;
/** How long a flick goes on scrolling, once the drag has been handed to the content. */
const COAST_MS = 300;
const MOST_GIVE = 40;

/** How far a sheet gives when it is pulled past where it can go. */
const give = (pull: number): number => (MOST_GIVE * pull) / (pull + 4 * MOST_GIVE);

/** A flick goes on to the next stop. A slow drag dismisses past a quarter of the height. */
function stopAfter(
  rules: GestureRules,
  extent: number,
  velocity: number,
  height: number,
): Stop | undefined {
  const { stops, canDismiss } = rules;
  const [lowest] = stops;
  const nearest = nearestStop(stops, extent);
  const dismissal = canDismiss ? undefined : lowest;
  if (velocity > FLICK_SPEED) return stops.find((stop) => stop.extent > extent) ?? nearest;
  if (velocity < -FLICK_SPEED) return stops.findLast((stop) => stop.extent <= extent) ?? dismissal;
  return extent < lowest.extent - height / 4 ? dismissal : nearest;
}

/** Lets a sheet be dragged. One gesture moves either the sheet or its content, each in its turn. */
export function watchSheetDrags(
  panel: HTMLElement,
  motion: SheetMotion,
  readRules: () => GestureRules,
): () => void {
  let start = 0;
  let extent = 0;
  /** The content under the finger, which takes what is left of a drag past the highest stop. */
  let content: { element: HTMLElement; top: number; overflowY: string } | undefined;
  let scrolled = 0;
  const highest = (): number => Math.max(...readRules().stops.map((stop) => stop.extent));

  function shouldBegin({ target, start: y, distance, isTouch }: DragAttempt): boolean | "later" {
    const path = ancestorsWithin(panel, target);
    if (path.some(takesDrags)) return false;
    const { top } = panel.getBoundingClientRect();
    const isByHandle = y - top < HANDLE_HEIGHT || !!target.closest("[data-bar]");
    // A mouse in the content selects text.
    if (!isByHandle && !isTouch) return false;
    const scrollers = isByHandle ? [] : path.filter(scrolls);
    const [element] = scrollers;
    const isScrolled = scrollers.some(({ scrollTop }) => scrollTop > 0);
    if (element && (distance > 0 ? isScrolled : motion.extent() >= highest() - 1)) return "later";

    content = element && { element, top: element.scrollTop, overflowY: element.style.overflowY };
    // Scrolling that the browser has begun cannot be prevented, and would resume if the finger turned.
    if (element) element.style.overflowY = "hidden";
    start = motion.grab();
    scrolled = 0;
    return true;
  }

  function onMove(distance: number): void {
    const { stops, canDismiss } = readRules();
    const wanted = start - distance;
    const over = Math.max(0, wanted - highest());
    const under = canDismiss ? 0 : Math.max(0, stops[0].extent - wanted);
    extent = wanted - over + under + (content ? 0 : give(over) / 4) - give(under);
    if (content && over !== scrolled) content.element.scrollTop = content.top + (scrolled = over);
    motion.dragTo(extent);
  }

  function onEnd(downward: number, isCancelled: boolean): void {
    const rules = readRules();
    const velocity = scrolled || isCancelled ? 0 : -downward;
    if (content) content.element.style.overflowY = content.overflowY;
    if (scrolled) content?.element.scrollBy({ top: -downward * COAST_MS, behavior: "smooth" });
    const stop = stopAfter(rules, isCancelled ? start : extent, velocity, panel.offsetHeight);
    rules.onRelease(stop, velocity);
  }

  return trackDrag(panel, { axis: "y", shouldBegin, onMove, onEnd });
}
