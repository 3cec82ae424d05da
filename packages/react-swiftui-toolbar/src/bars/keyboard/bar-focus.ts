import { cleanUpAll } from "../../foundation/dom/elements.js";
import type { ScreenElements, ScreenStore } from "../store/store.js";
import { keepFocusInBars } from "./keep-focus.js";
import { preventZoomOnFocus } from "./prevent-zoom.js";

/** What matters only once a bar has the focus, and so need not be in the first download. */
export function watchBarFocus(store: ScreenStore, elements: ScreenElements): () => void {
  preventZoomOnFocus(elements);
  return cleanUpAll(
    keepFocusInBars(store, elements),
    store.laidOut.subscribe(() => preventZoomOnFocus(elements)),
  );
}
