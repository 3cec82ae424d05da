import { cleanUpAll, listen } from "../../../foundation/dom/elements.js";
import { isTextField, targetOf } from "../../../foundation/dom/input.js";
import { trackDrag, type DragAttempt } from "../../../foundation/motion/drag.js";
import { findShowing, isDisabled, PRESSABLE } from "../../../bars/store/markup.js";
import { partOf, rowAround } from "../rows.js";
import type { ListStore, RowHandle } from "../store.js";
import { startSwipe, type SwipeMotion } from "./swipe-motion.js";

/** How far a flick is taken to carry on, when deciding whether the row stays open. */
const PROJECTION_MS = 200;
/** The share of the row's width from which a swipe is full. */
const FULL_SWIPE = 0.55;
/** A full swipe also has to go this far past the actions. */
const FULL_SWIPE_MARGIN = 40;
const MAX_GIVE = 16;

/** How far a row gives towards a side with no actions. */
const give = (pull: number): number => (MAX_GIVE * pull) / (Math.abs(pull) + 4 * MAX_GIVE);

/** A slider, a field or a strip that scrolls sideways has its own use for the gesture. */
function takesSwipes(element: HTMLElement | null, row: HTMLElement): boolean {
  if (!element || element === row) return false;
  const { parentElement } = element;
  const { overflowX, touchAction } = getComputedStyle(element);
  const scrolls = /auto|scroll/.test(overflowX) && element.scrollWidth > element.clientWidth;
  const isControl = element.matches("[type=range],[role=slider]") || isTextField(element);
  return scrolls || isControl || touchAction === "none" || takesSwipes(parentElement, row);
}

/** The action that a release at this offset would run. */
function fullSwipeAction(motion: SwipeMotion, offset: number): HTMLElement | undefined {
  const tray = motion.trayAt(offset);
  if (!tray) return;
  const threshold = Math.max(motion.width * FULL_SWIPE, tray.width + FULL_SWIPE_MARGIN);
  const [first] = Math.abs(offset) > threshold ? findShowing(tray.element, PRESSABLE) : [];
  return first && !isDisabled(first) ? first : undefined;
}

/** Lets a list's rows be swiped. One is open at a time, and a press elsewhere or a scroll closes it. */
export function watchSwipes(list: HTMLElement, store: ListStore): () => void {
  /** The rows that are not at rest, so that a finger can catch one as it closes. */
  const motions = new Map<HTMLElement, SwipeMotion>();
  let current: SwipeMotion | undefined;
  let stopWatchingPage: (() => void) | undefined;
  let start = 0;
  let offset = 0;

  function close(velocity?: number): void {
    const motion = current;
    current = undefined;
    stopWatchingPage?.();
    motion?.setArmed(false);
    motion?.offset.to(0, {
      velocity,
      onRest() {
        motion.reset();
        motions.delete(motion.row.element);
      },
    });
  }

  /** The press that closes a row does nothing else in the list. */
  function swallowClick(): void {
    const stop = listen(
      list.ownerDocument,
      {
        click(event) {
          stop();
          if (!event.detail || !event.composedPath().includes(list)) return;
          event.preventDefault();
          event.stopPropagation();
        },
        pointerdown: () => stop(),
        pointercancel: () => stop(),
      },
      { capture: true },
    );
  }

  function keepOpen({ row }: SwipeMotion): void {
    const hasOpenMenu = (): boolean => !!row.element.querySelector("[aria-expanded=true]");
    const isInActions = (event: Event): boolean => !!targetOf(event)?.closest(".tb-swipe-actions");
    stopWatchingPage = listen(
      list.ownerDocument,
      {
        pointerdown(event) {
          if (hasOpenMenu() || isInActions(event)) return;
          // On the row itself this may be the start of another swipe, so it closes on the click.
          if (event.composedPath().includes(row.element)) return;
          close();
          swallowClick();
        },
        click(event) {
          const target = targetOf(event);
          if (isInActions(event)) return void (target?.closest("[aria-haspopup]") ?? close());
          if (!event.composedPath().includes(row.element)) return;
          event.preventDefault();
          event.stopPropagation();
          close();
        },
        scroll: (event) => (event.target as Node).contains(list) && close(),
        keydown: ({ key }) => key === "Escape" && !hasOpenMenu() && close(),
      },
      { capture: true },
    );
  }

  function grab(row: RowHandle): SwipeMotion {
    if (current?.row.element !== row.element) close();
    stopWatchingPage?.();
    const motion = motions.get(row.element) ?? startSwipe(row);
    motions.set(row.element, motion);
    return motion;
  }

  function shouldBegin({ target, distance }: DragAttempt): boolean {
    const row = rowAround(store, target);
    if (!row || !partOf(row, ".tb-row-menu") || takesSwipes(target, row.element)) return false;
    current = grab(row);
    start = offset = current.offset.stop();
    if (start || current.trayAt(distance * current.direction)) return true;
    close();
    return false;
  }

  function onMove(distance: number): void {
    if (!current) return;
    const wanted = start + distance * current.direction;
    offset = current.trayAt(wanted) ? wanted : give(wanted);
    current.dragTo(offset);
    current.setArmed(!!fullSwipeAction(current, offset));
  }

  function onEnd(speed: number, isCancelled: boolean): void {
    const motion = current;
    if (!motion || isCancelled) return close();
    const velocity = speed * motion.direction;
    const side = Math.sign(offset);
    const projected = offset + velocity * PROJECTION_MS;
    const tray = motion.trayAt(offset);
    // A flick back cancels a full swipe.
    const action = Math.sign(projected) === side && fullSwipeAction(motion, projected);
    if (action && fullSwipeAction(motion, offset)) {
      close(0);
      action.click();
    } else if (tray && projected * side > tray.width / 2) {
      motion.setArmed(false);
      motion.offset.to(side * tray.width, { velocity });
      // After the click that ends a drag by mouse.
      const timer = setTimeout(keepOpen, 0, motion);
      stopWatchingPage = () => clearTimeout(timer);
    } else close(velocity);
  }

  return cleanUpAll(trackDrag(list, { axis: "x", shouldBegin, onMove, onEnd }), () => {
    stopWatchingPage?.();
    for (const motion of motions.values()) motion.reset();
  });
}
