import { focus } from "../../foundation/dom/focus.js";
import { findShowing, FOCUSABLE, isDisabled } from "../../bars/store/markup.js";
import { visibleProxyFor } from "../../bars/store/visible-proxy.js";
import type { ScreenStore } from "../../bars/store/store.js";

/** Focuses what shows of a control. If it has been removed, the first control of the bars does. */
export function focusInBars({ elements }: ScreenStore, preferred?: HTMLElement | null): void {
  if (!elements) return;
  const controls = [elements.topBars, elements.strips, elements.bottomBars]
    .flatMap((container) => findShowing(container, FOCUSABLE))
    .filter((control) => !isDisabled(control));
  const proxy = preferred && visibleProxyFor(preferred);
  focus(controls.find((control) => control === proxy) ?? controls[0]);
}
