import type { RefObject } from "react";
import { activeElementNear } from "../../foundation/dom/focus.js";
import { useLayoutEffect } from "../../foundation/dom/hooks.js";
import { focusScreen } from "../navigation/focus/focus-screen.js";
import type { ScreenStore } from "../../bars/store/store.js";

/** Moves the focus to `shown` from a column that has just been hidden, before the browser drops it. */
export function useFocusRescue(rootRef: RefObject<HTMLElement | null>, shown: ScreenStore): void {
  useLayoutEffect(() => {
    const root = rootRef.current;
    const hiddenColumn = root && activeElementNear(root)?.closest(".tb-column > [inert]");
    if (hiddenColumn && root.contains(hiddenColumn)) focusScreen(shown);
  });
}
