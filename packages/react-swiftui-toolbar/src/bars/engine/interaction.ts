import { cleanUpAll } from "../../foundation/dom/elements.js";
import { whenLoaded } from "../../foundation/dom/lazy.js";
import type { BarLabels } from "../../foundation/settings/labels/bars.js";
import { watchBarFeedback } from "../feedback/bar-feedback.js";
import { focusScreen } from "../focus/focus-screen.js";
import { watchFocus } from "../focus/index.js";
import { watchPageKeys } from "../focus/page-keys.js";
import { keyboardCode } from "../keyboard/lazy.js";
import { containOverscroll } from "../screen/overscroll.js";
import { watchScrollerTabIndex } from "../screen/scroller-tab-index.js";
import type { ScreenElements, ScreenStore } from "../store/store.js";

// What answers to a person or to a later change, and so loads after the bars have been painted.

export { fadeOutAndRemove, morph } from "../feedback/morph.js";
export { leavesBarAsIs } from "./restyle.js";

type OnTypingChange = (isTyping: boolean) => void;

/** Loads the support for the on-screen keyboard, once the screen has a bar that needs it. */
function watchForKeyboard(
  store: ScreenStore,
  elements: ScreenElements,
  onTypingChange: OnTypingChange,
): () => void {
  let isStarted = false;
  let stop: (() => void) | undefined;
  const startIfNeeded = (): void => {
    if (isStarted) return;
    isStarted =
      !!store.layout?.plan.hasTypingBar ||
      !!elements.bottomBars.querySelector("input,textarea,[contenteditable],.tb-safe-bars");
    if (!isStarted) return;
    stop = whenLoaded(keyboardCode, (code) =>
      code.supportKeyboard(elements, store.laidOut, onTypingChange),
    );
  };
  startIfNeeded();
  return cleanUpAll(store.laidOut.subscribe(startIfNeeded), () => stop?.());
}

/** Moves the focus into the last of a stack's screens. */
export function focusFrontScreen(screens: ScreenStore[]): void {
  const front = screens.at(-1);
  if (front) focusScreen(front);
}

export function watchInteraction(
  store: ScreenStore,
  elements: ScreenElements,
  labels: () => BarLabels,
  onTypingChange: OnTypingChange,
): () => void {
  // Where nothing can be animated, as in jsdom, there is no pointer to answer either.
  const hasPointer = "animate" in elements.screen;
  return cleanUpAll(
    watchFocus(store, elements),
    containOverscroll(elements.scroller),
    watchScrollerTabIndex(elements.scroller),
    watchPageKeys(store, elements.scroller),
    watchForKeyboard(store, elements, onTypingChange),
    hasPointer ? watchBarFeedback(elements.screen, labels) : undefined,
  );
}
