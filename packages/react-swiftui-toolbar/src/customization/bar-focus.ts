import { focus } from "../dom/focus.js";
import { findShowing, FOCUSABLE, isDisabled } from "../registry/markup.js";
import { standInFor } from "../registry/stand-in.js";
import type { ScreenStore } from "../registry/store.js";

/** Focuses what shows of a control. If it has been removed, the first control of the bars does. */
export function focusInBars({ elements }: ScreenStore, preferred?: HTMLElement | null): void {
  if (!elements) return;
  const controls = [elements.head, elements.strips, elements.foot]
    .flatMap((container) => findShowing(container, FOCUSABLE))
    .filter((control) => !isDisabled(control));
  const standIn = preferred && standInFor(preferred);
  focus(controls.find((control) => control === standIn) ?? controls[0]);
}
