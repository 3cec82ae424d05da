import { cleanUpAll, listen } from "../dom/elements.js";
import { targetOf } from "../dom/input.js";

export interface DragAttempt {
  /** Where the finger, the pen or the mouse went down. */
  target: HTMLElement;
  /** The client coordinate along the axis that it moves from. */
  start: number;
  /** How far it has come along the axis; only the sign matters. */
  distance: number;
  /** Whether it is a finger or a pen, and not a mouse. */
  isTouch: boolean;
}

export interface DragOptions {
  axis: "x" | "y";
  /** Asked once a move along the axis shows. `later` asks again at the next move. */
  shouldBegin: (attempt: DragAttempt) => boolean | "later";
  /** Gets the pixels moved since the drag began, right and down being positive. */
  onMove: (distance: number) => void;
  /** `velocity` is in pixels a millisecond. The system cancels a drag, for a phone call, say. */
  onEnd: (velocity: number, isCancelled: boolean) => void;
}

type Point = Pick<Touch, "clientX" | "clientY">;

/** Small enough to decide before iOS starts to scroll. */
const SLOP = 5;
/** Only the last moves give the speed, so a finger that has come to rest has none. */
const VELOCITY_WINDOW_MS = 100;

/**
 * Follows drags that begin in `element`, and returns how to stop. Fingers are followed by touch
 * events, because only those can hold back scrolling once a gesture is under way. So is a pen
 * on iPadOS and Android, where it sends them too.
 */
export function trackDrag(element: HTMLElement, options: DragOptions): () => void {
  const [along, across] =
    options.axis === "x" ? (["clientX", "clientY"] as const) : (["clientY", "clientX"] as const);
  let release: (() => void) | undefined;
  let hasDragged = false;
  let followsTouches = false;

  const press = (down: Event, first: Point, isTouch: boolean): void => {
    release?.();
    followsTouches = down.type === "touchstart";
    const target = targetOf(down) ?? element;
    let origin = first;
    let trail: { time: number; at: number }[] = [];
    hasDragged = false;

    const move = (event: Event, point: Point | undefined): void => {
      if (!point) return;
      const time = event.timeStamp;
      const distance = point[along] - origin[along];
      if (!hasDragged) {
        const sideways = Math.abs(point[across] - origin[across]);
        if (Math.max(Math.abs(distance), sideways) < SLOP) return;
        // A drag that is already prevented belongs to something further in.
        const answer =
          Math.abs(distance) > sideways &&
          !event.defaultPrevented &&
          options.shouldBegin({ target, start: origin[along], distance, isTouch });
        if (!answer) return release?.();
        if (answer === "later") return void (origin = point);
        hasDragged = true;
        if (origin === first) trail = [{ time: down.timeStamp, at: first[along] }];
      }
      if (event.cancelable) event.preventDefault();
      trail = trail.filter((each) => time - each.time < VELOCITY_WINDOW_MS);
      trail.push({ time, at: point[along] });
      options.onMove(distance);
    };

    const end = (event: Event): void => {
      release?.();
      if (!hasDragged) return;
      const [oldest] = trail.filter(({ time }) => event.timeStamp - time < VELOCITY_WINDOW_MS);
      const newest = trail.at(-1);
      const velocity = oldest && newest && (newest.at - oldest.at) / (newest.time - oldest.time);
      options.onEnd(velocity && isFinite(velocity) ? velocity : 0, event.type.endsWith("cancel"));
    };

    const prevent = (event: Event): void => {
      if (hasDragged || (isTouch && event.type === "dragstart")) event.preventDefault();
    };
    // Touch events keep going to their target, even after it has left the page.
    const stop = followsTouches
      ? listen(
          target,
          {
            touchmove: (event) => move(event, event.targetTouches[0]),
            touchend: end,
            touchcancel: end,
          },
          { passive: false },
        )
      : listen(element.ownerDocument, {
          pointermove: (event) => move(event, event),
          pointerup: end,
          pointercancel: end,
          selectstart: prevent,
          dragstart: prevent,
        });
    release = () => {
      stop();
      release = undefined;
      followsTouches = false;
    };
  };

  return cleanUpAll(
    () => release?.(),
    listen(
      element,
      {
        touchstart(event) {
          const [touch, second] = event.touches;
          if (touch && !second && !followsTouches) press(event, touch, true);
        },
        // Browsers wait for a script before scrolling only where one listened before the touch.
        touchmove() {},
        pointerdown(event) {
          if (event.pointerType === "touch" || event.button) return;
          press(event, event, event.pointerType === "pen");
        },
        click(event) {
          // Letting go of the mouse ends a drag; it does not press what lies under it.
          if (!hasDragged || !event.detail) return;
          hasDragged = false;
          event.preventDefault();
          event.stopPropagation();
        },
      },
      { passive: false, capture: true },
    ),
  );
}
