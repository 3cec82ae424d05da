import { activeElementNear } from "../../foundation/dom/focus.js";
import { useLayoutEffect } from "../../foundation/dom/hooks.js";
import { focusScreen } from "../../bars/focus/focus-screen.js";
import type { ScreenStore } from "../../bars/store/store.js";

function hasFocus({ elements }: ScreenStore): boolean {
  return !!elements?.screen.contains(activeElementNear(elements.screen));
}

/** Moves the focus to `shown` from a column that has just been hidden, before the browser drops it. */
export function useFocusRescue(hidden: ScreenStore[], shown: ScreenStore): void {
  useLayoutEffect(() => {
    if (hidden.some(hasFocus)) focusScreen(shown);
  });
}
