import { cleanUpAll, setAttribute } from "../../../foundation/dom/elements.js";
import { autoScroll, visibleSpanOf } from "../../../foundation/motion/auto-scroll.js";
import { clamp } from "../../../foundation/motion/clamp.js";
import { scrolls } from "../../../foundation/motion/drag-targets.js";
import { trackDrag } from "../../../foundation/motion/drag.js";
import { createSpring, type Spring } from "../../../foundation/motion/spring.js";
import type { ListLabels } from "../../../foundation/settings/labels/list.js";
import { hasValue, rowAround, type ValueRow } from "../rows.js";
import type { ListStore } from "../store.js";
import { keepOnPage } from "./keep-on-page.js";
import { indexOf, isVirtual, moveRow, siblingsOf } from "./move.js";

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

function scrollParentOf({ parentElement: parent, ownerDocument }: Element): Element {
  if (!parent || parent === ownerDocument.body) return ownerDocument.documentElement;
  return scrolls(parent) ? parent : scrollParentOf(parent);
}

/** Rows move by `translate`, since a virtual list positions them by `transform`. */
function startDrag(store: ListStore, row: ValueRow, lift: Spring, labels: ListLabels): Drag {
  const { element } = row;
  const scroller = scrollParentOf(element);
  const visible = visibleSpanOf(scroller, element);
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
  const isInVirtualList = isVirtual(row);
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
  const stopScrolling = autoScroll(scroller, {
    visible: () => visible,
    dragged() {
      const top = own.top - startScroll + caughtAt + distance;
      return [top, top + own.height];
    },
    distance: () => distance,
    onFrame(hasScrolled) {
      if (hasScrolled && isInVirtualList) measure();
      if (hasScrolled) update();
      if (isInVirtualList) keeper.update();
    },
  });
  setAttribute(element, "data-lifted-row", true);

  return {
    move(next) {
      distance = next;
      update();
    },
    end(isCancelled) {
      stopScrolling();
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
