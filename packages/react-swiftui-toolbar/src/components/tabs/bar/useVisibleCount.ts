import { useEffect, useState, type RefObject } from "react";
import { createResizeObserver } from "../../../foundation/dom/elements.js";
import { useLayoutEffect, useStableCallback } from "../../../foundation/dom/hooks.js";
import type { BarPosition } from "../types.js";

/** With More, as on iOS. */
const MAX_BOTTOM_SLOTS = 5;
const MIN_SLOT_REM = 3;
const CAPSULE_PADDING = 8;
const SEARCH_GAP = 8;

/** At the bottom the tabs share the width equally, and their labels truncate. */
function fitEqually(available: number, total: number, rem: number): number {
  const slots = Math.min(MAX_BOTTOM_SLOTS, Math.floor(available / (MIN_SLOT_REM * rem)));
  return total <= slots ? total : Math.max(1, slots - 1);
}

/** `widths` ends with More's, if that is rendered. */
function fitByWidth(available: number, total: number, widths: number[]): number {
  const widthOf = (count: number): number =>
    widths.slice(0, count).reduce((sum, width) => sum + width, 0);
  if (widthOf(total) <= available) return total;
  let count = total - 1;
  while (count > 1 && widthOf(count) + (widths[total] ?? 0) > available) count--;
  return Math.max(1, count);
}

function measure(bar: HTMLElement, position: BarPosition, total: number): number | undefined {
  // A bar that is not laid out has no width, which says nothing of what fits.
  if (!bar.clientWidth) return;
  const searchWidth = bar.querySelector(".tb-tab-search") ? bar.clientHeight + SEARCH_GAP : 0;
  const available = bar.clientWidth - searchWidth - CAPSULE_PADDING;
  if (position === "bottom") {
    const rem = parseFloat(getComputedStyle(bar.ownerDocument.documentElement).fontSize);
    return fitEqually(available, total, rem);
  }
  const tabs = bar.querySelectorAll<HTMLElement>(".tb-tab-capsule > .tb-tab");
  return fitByWidth(
    available,
    total,
    [...tabs].map((tab) => tab.offsetWidth),
  );
}

/** How many of the capsule's `total` tabs show. The others are in More. */
export function useVisibleCount(
  barRef: RefObject<HTMLElement | null>,
  position: BarPosition,
  total: number,
  hasSearch: boolean,
): number {
  const [measured, setMeasured] = useState<number>();
  const unmeasured = position === "bottom" ? fitEqually(Infinity, total, 1) : total;
  const count = position === "sidebar" ? total : Math.min(total, measured ?? unmeasured);
  const hasMore = count < total;
  const update = useStableCallback(() => {
    if (barRef.current && position !== "sidebar")
      setMeasured(measure(barRef.current, position, total));
  });

  useLayoutEffect(update, [update, position, total, hasSearch, hasMore]);
  useEffect(() => {
    const bar = barRef.current;
    if (!bar) return;
    const observer = createResizeObserver(bar, update);
    // Only at the top do the labels decide. At the bottom, minimizing resizes the tabs in each frame.
    const tabs = position === "top" ? bar.querySelectorAll(".tb-tab") : [];
    for (const element of [bar, ...tabs]) observer?.observe(element);
    return () => observer?.disconnect();
  }, [barRef, update, position, total, hasMore]);

  return count;
}
