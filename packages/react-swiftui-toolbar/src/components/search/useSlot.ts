import { useContext, useState, type RefObject } from "react";
import { flushSync } from "react-dom";
import {
  cleanUpAll,
  createResizeObserver,
  listen,
  setAttribute,
} from "../../foundation/dom/elements.js";
import { useLayoutEffect } from "../../foundation/dom/hooks.js";
import { ScreenContext } from "../../bars/store/contexts.js";
import type { ScreenElements } from "../../bars/store/store.js";
import { scrollportOf } from "../../bars/screen/scrollport.js";

/** What fits in the slot: only a `button`, a `field`, or `all` of a field and its Cancel. */
type Capacity = "button" | "field" | "all";

/** The search's own place among the items of a bar. */
export interface Slot {
  capacity: Capacity;
  /** The name of its bar. There is none before the first layout, and when it is removed. */
  bar: string | undefined;
  /** Whether the search has spread over its whole bar. */
  covers: boolean;
}

// In control sizes, so that they follow the platform and the text size.
const LEAST_FOR_FIELD = 2.75;
const LEAST_FOR_ALL = 5.75;

function capacityOf({ offsetWidth: width, offsetHeight: size }: HTMLElement): Capacity {
  if (width < LEAST_FOR_FIELD * size) return "button";
  return width < LEAST_FOR_ALL * size ? "field" : "all";
}

/** Says how far a search may spread. It is written outside the item, which would be measured anew. */
function markReach(slot: HTMLElement, { scroller }: ScreenElements): void {
  const zone = slot.closest<HTMLElement>(".tb-zone");
  const row = zone?.parentElement;
  if (!zone || !row) return;
  const left = zone.offsetLeft + slot.offsetLeft;
  const right = row.offsetWidth - left - slot.offsetWidth;
  const height = scrollportOf(scroller).clientHeight;
  zone.style.setProperty("--_whole-bar", `0 ${-right}px 0 ${-left}px`);
  zone.style.setProperty("--_screen-height", `${height}px`);
}

/**
 * Says how far below the top bar the strips end, which suggestions must allow for. The strips
 * scroll with a large title, whose height is read only when it changes.
 */
function followStrips(zone: HTMLElement, { scroller, largeTitle }: ScreenElements): () => void {
  let titleHeight = largeTitle.offsetHeight;
  let frame = 0;
  const write = (scrollTop: number): void => {
    const titleLeft = Math.max(0, titleHeight - scrollTop);
    zone.style.setProperty("--_past-strips", `calc(${titleLeft}px + var(--_strips))`);
  };
  const observer = createResizeObserver(zone, ([entry]) => {
    titleHeight = entry?.borderBoxSize[0]?.blockSize ?? 0;
    write(scrollportOf(scroller).scrollTop);
  });
  if (observer) frame = requestAnimationFrame(() => observer.observe(largeTitle));
  write(scrollportOf(scroller).scrollTop);
  // It reads before the screen's own listener writes, and writes after that has read.
  const scroll = (): void => {
    const { scrollTop } = scrollportOf(scroller);
    requestAnimationFrame(() => write(scrollTop));
  };
  return cleanUpAll(listen(scroller, { scroll }, { passive: true, capture: true }), () => {
    if (frame) cancelAnimationFrame(frame);
    observer?.disconnect();
    zone.style.removeProperty("--_past-strips");
  });
}

/** Follows the slot. The layout counts it as one button, and it takes what the others leave. */
export function useSlot(ref: RefObject<HTMLElement | null>, isOpen: boolean): Slot {
  const store = useContext(ScreenContext);
  const [capacity, setCapacity] = useState<Capacity>("all");
  const [bar, setBar] = useState<string>();
  const covers = isOpen && capacity !== "all";

  useLayoutEffect(() => {
    const slot = ref.current;
    if (!slot || !store) return;
    const observer = createResizeObserver(slot, () => {
      if (slot.offsetWidth) flushSync(() => setCapacity(capacityOf(slot)));
    });
    observer?.observe(slot);
    return cleanUpAll(
      () => observer?.disconnect(),
      store.laidOut.subscribe(() => setBar(slot.closest<HTMLElement>("[data-bar]")?.dataset.bar)),
    );
  }, [ref, store]);

  useLayoutEffect(() => {
    const slot = ref.current;
    const elements = store?.elements;
    if (!isOpen || !slot || !elements) return;
    const { screen } = elements;
    const mark = (): void => markReach(slot, elements);
    mark();
    let frame = 0;
    const observer = createResizeObserver(slot, mark);
    if (observer) {
      // This may run inside another observer's callback, where to begin would be a loop error.
      frame = requestAnimationFrame(() => [slot, screen].forEach((each) => observer.observe(each)));
    }
    const zone = slot.closest<HTMLElement>(".tb-zone");
    const isByStrips = bar === "accessory" || (covers && bar === "top");
    const stopFollowing = zone && isByStrips ? followStrips(zone, elements) : undefined;
    return cleanUpAll(store.laidOut.subscribe(mark), stopFollowing, () => {
      if (frame) cancelAnimationFrame(frame);
      observer?.disconnect();
    });
  }, [ref, store, isOpen, bar, covers]);

  // A `:has()` in its place would restyle all of a bar's items on each change in it.
  useLayoutEffect(() => {
    const row = covers && ref.current?.closest(".tb-bar-row");
    if (!row) return;
    setAttribute(row, "data-covered", true);
    return () => setAttribute(row, "data-covered", false);
  }, [ref, store, covers, bar]);

  return { capacity, bar, covers };
}
