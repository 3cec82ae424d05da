import { cleanUpAll, isElement, listen } from "../../foundation/dom/elements.js";
import { activeElementNear } from "../../foundation/dom/focus.js";
import { isTextField, targetOf } from "../../foundation/dom/input.js";
import { watchPress } from "../../foundation/dom/press.js";

export interface Typing {
  /** The screen's text field that has the focus, or had it before the keyboard bar took it. */
  field: () => HTMLElement | undefined;
  dispose: () => void;
}

const KEYBOARD_BAR = "[data-bar=keyboard]";

/** Follows whether somebody is typing in a screen, which is when its keyboard bar shows. */
export function watchTyping(screen: HTMLElement, onChange: () => void): Typing {
  let field: HTMLElement | undefined;

  function follow(focused: unknown): void {
    // The keyboard bar moves the other bars and the end of the content as it comes and goes.
    if (press.isActive()) return;
    const isHere = isElement(focused) && focused.closest("[data-screen]") === screen;
    const hasOpenMenu = !!field && !!screen.querySelector(`${KEYBOARD_BAR} [aria-expanded=true]`);
    const isInBar = hasOpenMenu || (isHere && !!focused.closest(KEYBOARD_BAR));
    const own = isHere && isTextField(focused) ? focused : undefined;
    const next = isInBar && field?.isConnected ? field : own;
    if (next === field) return;
    field = next;
    onChange();
  }

  const check = (): void => follow(activeElementNear(screen));
  const press = watchPress(screen, check);
  // A field that is removed may send no event.
  const removals = new MutationObserver(() => field && check());
  removals.observe(screen, { subtree: true, childList: true });
  const stopListening = listen(screen.getRootNode(), {
    focusin: (event) => follow(targetOf(event)),
    // With nowhere for the focus to go, the element may only be moving, or the window leaving.
    focusout: ({ relatedTarget }) => relatedTarget ?? queueMicrotask(check),
  });
  const focused = activeElementNear(screen);
  if (isTextField(focused) && focused.closest("[data-screen]") === screen) field = focused;
  return {
    field: () => field,
    dispose: cleanUpAll(stopListening, press.dispose, () => removals.disconnect()),
  };
}
