import type { ScreenStore } from "../../../bars/store/store.js";
import { focusScreen } from "./focus-screen.js";
import { watchPageKeys } from "./page-keys.js";

/** Moves the focus into the last of a stack's screens. */
export function focusFrontScreen(screens: ScreenStore[]): void {
  const front = screens.at(-1);
  if (front) focusScreen(front);
}

/** Lets the scrolling keys reach a mounted screen. Returns a function that stops that. */
export function watchScreenKeys(store: ScreenStore): (() => void) | undefined {
  return store.elements && watchPageKeys(store, store.elements.scroller);
}
