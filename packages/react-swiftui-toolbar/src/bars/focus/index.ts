import { cleanUpAll, listen } from "../../foundation/dom/elements.js";
import { activeElementNear, focus } from "../../foundation/dom/focus.js";
import { targetOf } from "../../foundation/dom/input.js";
import type { Bar } from "../bar/bar.js";
import { FOCUSABLE } from "../store/markup.js";
import type { ScreenElements, ScreenLayout, ScreenStore } from "../store/store.js";
import { visibleProxyFor } from "../store/visible-proxy.js";
import { keepFocusInBars } from "./keep-focus.js";
import { preventZoomOnFocus } from "./prevent-zoom.js";
import { createRovingFocus } from "./roving-focus.js";

/** All that a screen does about the focus and keys, none of which its first paint needs. */
export function watchFocus(store: ScreenStore, elements: ScreenElements): () => void {
  const { screen } = elements;
  const tabStopUpdates = new WeakMap<Bar, () => void>();
  let checkedForFields: ScreenLayout | undefined;

  function followLayout(): void {
    const focused = activeElementNear(screen);
    for (const bar of store.layout?.bars.values() ?? []) {
      const updateTabStops = tabStopUpdates.get(bar) ?? createRovingFocus(bar);
      tabStopUpdates.set(bar, updateTabStops);
      updateTabStops();
      // The focus follows a control that has overflowed to More.
      const proxy = focused && bar.row.contains(focused) ? visibleProxyFor(focused) : focused;
      if (proxy !== focused) focus(proxy);
    }
    // A resize keeps the layout, and brings no new field.
    if (store.layout !== checkedForFields) preventZoomOnFocus(elements);
    checkedForFields = store.layout;
  }

  const rememberUse = (event: Event): void => {
    store.lastUsed = targetOf(event)?.closest<HTMLElement>(FOCUSABLE) ?? undefined;
  };

  followLayout();
  return cleanUpAll(
    store.laidOut.subscribe(followLayout),
    keepFocusInBars(store, elements),
    listen(screen, { click: rememberUse, focusin: rememberUse }, { capture: true }),
  );
}
