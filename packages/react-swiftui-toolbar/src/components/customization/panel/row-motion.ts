import { useRef, type RefObject } from "react";
import { prefersReducedMotion } from "../../../foundation/dom/elements.js";
import { useLayoutEffect } from "../../../foundation/dom/hooks.js";
import { sampleSpring, STEP_MS } from "../../../foundation/motion/sample-spring.js";
import { revealFocus } from "./useFollowingFocus.js";

/** Where a row is laid out in its list, whatever moves it on screen. */
export const topInList = (row: HTMLElement): number =>
  row.offsetTop - (row.parentElement?.offsetTop ?? 0);

/** Slides a row into its place from `offset` pixels away. It adds to a slide that is under way. */
export function slideFrom(row: HTMLElement, offset: number): void {
  if (!offset) return;
  // jsdom, where apps run their tests, has no `animate`.
  if (!row.animate || prefersReducedMotion(row)) return revealFocus(row);
  const translate = sampleSpring(offset, 0, 0).map((y) => `0 ${y}px`);
  const options = { duration: translate.length * STEP_MS, composite: "add" } as const;
  row.animate({ translate }, options).onfinish = () => revealFocus(row);
}

/** Slides the rows of the list that takes the returned ref, when a render moves them. */
export function useSlidingRows(): RefObject<HTMLUListElement | null> {
  const ref = useRef<HTMLUListElement>(null);
  const lastTops = useRef(new Map<HTMLElement, number>());

  useLayoutEffect(() => {
    const rows = [...(ref.current?.children ?? [])] as HTMLElement[];
    const tops = new Map(rows.map((row) => [row, topInList(row)]));
    for (const [row, top] of tops) {
      // The pointer places a dragged row.
      if (!row.style.translate) slideFrom(row, (lastTops.current.get(row) ?? top) - top);
    }
    lastTops.current = tops;
  });

  return ref;
}
