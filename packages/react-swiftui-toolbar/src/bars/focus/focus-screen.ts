import { focus, isFocusLost } from "../../foundation/dom/focus.js";
import { focusScroller } from "../screen/focus-scroller.js";
import { visibleProxyFor } from "../store/visible-proxy.js";
import type { ScreenStore } from "../store/store.js";

/** Moves the focus into the screen that has come to the front: to what was last used, if it can. */
export function focusScreen(store: ScreenStore): void {
  const { elements, lastUsed } = store;
  if (!elements) return;
  // Focus that is in the screen already, or in another part of the page, is where it should be.
  if (isFocusLost(elements.screen) && lastUsed) focus(visibleProxyFor(lastUsed));
  if (isFocusLost(elements.screen)) focusScroller(store);
}
