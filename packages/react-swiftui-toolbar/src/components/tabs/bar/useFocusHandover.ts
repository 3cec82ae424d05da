import type { RefObject } from "react";
import { activeElementNear, focus } from "../../../foundation/dom/focus.js";
import { useLayoutEffect } from "../../../foundation/dom/hooks.js";
import { shownTabsIn } from "./tab-elements.js";

const ACTIVE_SEARCH = "[data-bar=bottom] .tb-search-box:not([inert] *)";

/** Moves the focus on when what has it goes out of sight: a tab's content, or the search tab. */
export function useFocusHandover(
  barRef: RefObject<HTMLElement | null>,
  currentId: string | undefined,
  isSearching: boolean,
): void {
  useLayoutEffect(() => {
    const bar = barRef.current;
    const root = bar?.parentElement;
    const focused = root && activeElementNear(root);
    if (!focused || !root.contains(focused)) return;

    if (focused.closest(".tb-tab-panel[inert]")) {
      focus(shownTabsIn(bar).find((tab) => tab.dataset.state === "active"));
    } else if (isSearching && focused.closest(".tb-tab-search")) {
      const box = root.querySelector<HTMLElement>(ACTIVE_SEARCH);
      const field = box?.querySelector<HTMLElement>("input:not([hidden] *),button:not([hidden])");
      // After a tap the on-screen keyboard would cover what the search tab has to show.
      focus(focused.matches(":focus-visible") ? field : box);
    }
  }, [barRef, currentId, isSearching]);
}
