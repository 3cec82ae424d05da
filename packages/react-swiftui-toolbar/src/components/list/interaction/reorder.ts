import { cleanUpAll, setAttribute, windowOf } from "../../../foundation/dom/elements.js";
import { trackDrag } from "../../../foundation/motion/drag.js";
import { createSpring, type Spring } from "../../../foundation/motion/spring.js";
import type { ListLabels } from "../../../foundation/settings/labels/list.js";
import { hasValue, rowAround, type ValueRow } from "../rows.js";
import type { ListStore } from "../store.js";
import { keepOnPage } from "./keep-on-page.js";
import { indexOf, moveRow, siblingsOf, VIRTUAL_ROW } from "./move.js";

/** Where a row rests, from the top of the scrolled content. */
interface Slot {
  row: ValueRow;
  index: number;
  top: number;
  height: number;
}

interface Drag {
  move: (distance: number) => void;
  end: (isCancelled: boolean) => void;
}

/** Within this many pixels of the bars, a dragged row scrolls the list. */
const SCROLL_ZONE = 48;
/** In pixels a millisecond, at the far side of that zone. */
const MAX_SCROLL_SPEED = 0.9;
const MAX_FRAME_MS = 50;

const clamp = (value: number, min: number, max: number): number =>
  Math.min(Math.max(value, min), max);

function scrollParentOf(element: Element): Element {
  const { parentElement: parent, ownerDocument } = element;
  if (!parent || parent === ownerDocument.body) return ownerDocument.documentElement;
  const scrolls = /auto|scroll/.test(getComputedStyle(parent).overflowY);
  return scrolls && parent.scrollHeight > parent.clientHeight ? parent : scrollParentOf(parent);
}

/** The client coordinates between which a scroller's content is clear of the bars. */
function visibleRange(scroller: Element, row: Element): [number, number] {
  const isPage = scroller === scroller.ownerDocument.documentElement;
  const top = isPage ? 0 : scroller.getBoundingClientRect().top;
  const style = getComputedStyle((isPage && row.closest(".tb-scroller")) || scroller);
  return [
    top + (parseFloat(style.scrollPaddingTop) || 0),
    top + scroller.clientHeight - (parseFloat(style.scrollPaddingBottom) || 0),
  ];
}

/** Rows move by `translate`, since a virtual list positions them by `transform`. */
function startDrag(store: ListStore, row: ValueRow, lift: Spring, labels: ListLabels): Drag {
  const { element } = row;
  const view = windowOf(element);
  const scroller = scrollParentOf(element);
  const [visibleTop, visibleBottom] = visibleRange(scroller, element);
  const startScroll = scroller.scrollTop;
  const caughtAt = lift.stop();
  lift.set(0);

  const slots = new Map<HTMLElement, Slot>();
  // Repeated while it scrolls, for the rows that a virtual list mounts on the way.
  const measure = (): void =>
    siblingsOf(store, row).forEach((sibling, index) => {
      if (slots.has(sibling.element)) return;
      const { top, height } = sibling.element.getBoundingClientRect();
      const slot = { row: sibling, index: indexOf(sibling, index), height };
      slots.set(sibling.element, { ...slot, top: top + scroller.scrollTop });
    });
  measure();
  const own = slots.get(element) as Slot;
  const isVirtual = element.matches(VIRTUAL_ROW);
  let distance = 0;
  let toIndex = own.index;
  const shifts = new Map<HTMLElement, number>();

  function update(): void {
    let [first, last] = [own.top, own.top];
    for (const { top, height } of slots.values()) {
      first = Math.min(first, top);
      last = Math.max(last, top + height - own.height);
    }
    const wanted = own.top + caughtAt + distance + scroller.scrollTop - startScroll;
    const top = clamp(wanted, first, last);
    lift.set(top - own.top);
    toIndex = own.index;
    for (const [other, slot] of slots) {
      const middle = slot.top + slot.height / 2;
      const isPassedDown = slot.index > own.index && top + own.height > middle;
      const isPassedUp = slot.index < own.index && top < middle;
      if (isPassedDown) toIndex = Math.max(toIndex, slot.index);
      if (isPassedUp) toIndex = Math.min(toIndex, slot.index);
      const shift = isPassedDown ? -own.height : isPassedUp ? own.height : 0;
      if (shift === (shifts.get(other) ?? 0)) continue;
      shifts.set(other, shift);
      setAttribute(other, "data-shifted", true);
      other.style.translate = `0 ${shift}px`;
    }
  }

  const keeper = keepOnPage(store, row);
  let lastTime: number | undefined;
  let frame = view.requestAnimationFrame(function scrollNearEdges(time) {
    const top = own.top - startScroll + caughtAt + distance;
    const above = distance < 0 ? Math.max(0, visibleTop + SCROLL_ZONE - top) : 0;
    const below = distance > 0 ? Math.max(0, top + own.height - visibleBottom + SCROLL_ZONE) : 0;
    const speed = clamp((below - above) / SCROLL_ZONE, -1, 1) * MAX_SCROLL_SPEED;
    if (speed) {
      const elapsed = Math.min(time - (lastTime ?? time), MAX_FRAME_MS);
      scroller.scrollBy({ top: speed * elapsed, behavior: "instant" });
      if (isVirtual) measure();
      update();
    }
    if (isVirtual) keeper.update();
    lastTime = time;
    frame = view.requestAnimationFrame(scrollNearEdges);
  });
  setAttribute(element, "data-lifted-row", true);

  return {
    move(next) {
      distance = next;
      update();
    },
    end(isCancelled) {
      view.cancelAnimationFrame(frame);
      const { scrollTop } = scroller;
      const droppedAt = element.getBoundingClientRect().top;
      lift.set(0);
      keeper.stop();
      for (const other of shifts.keys()) {
        setAttribute(other, "data-shifted", false);
        other.style.translate = "";
      }
      if (!isCancelled && toIndex !== own.index) moveRow(store, row, toIndex, labels);
      // Scroll anchoring would follow a row that has moved.
      scroller.scrollTo({ top: scrollTop, behavior: "instant" });
      lift.set(droppedAt - element.getBoundingClientRect().top);
      lift.to(0, {
        velocity: 0,
        onRest() {
          setAttribute(element, "data-lifted-row", false);
          element.style.translate = "";
        },
      });
    },
  };
}

/** Lets a list's rows be dragged by their handles. */
export function watchReordering(
  list: HTMLElement,
  store: ListStore,
  labels: ListLabels,
): () => void {
  /** Kept for each row, so that one can be caught as it settles. */
  const lifts = new WeakMap<HTMLElement, Spring>();
  let drag: Drag | undefined;
  const end = (isCancelled: boolean): void => {
    const ended = drag;
    drag = undefined;
    ended?.end(isCancelled);
  };

  return cleanUpAll(
    trackDrag(list, {
      axis: "y",
      shouldBegin({ target }) {
        const row = rowAround(store, target);
        if (!hasValue(row) || !target.closest(".tb-row-handle")) return false;
        const { element } = row;
        const lift =
          lifts.get(element) ?? createSpring(0, (y) => [[element, { translate: `0 ${y}px` }]]);
        lifts.set(element, lift);
        drag = startDrag(store, row, lift, labels);
        return true;
      },
      onMove: (distance) => drag?.move(distance),
      onEnd: (_, isCancelled) => end(isCancelled),
    }),
    () => end(true),
  );
}
