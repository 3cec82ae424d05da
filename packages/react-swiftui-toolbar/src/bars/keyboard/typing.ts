import { isElement, listen } from "../../foundation/dom/elements.js";
import { activeElementNear, isTextField, targetOf } from "../../foundation/dom/focus.js";

export interface Typing {
  /** The screen's text field that has the focus, or had it before the keyboard bar took it. */
  field: () => HTMLElement | undefined;
  /** Looks again, since a field that is removed may send no event. */
  check: () => void;
  /** While this returns true, `field` stays as it is. */
  isPaused?: () => boolean;
  dispose: () => void;
}

const KEYBOARD_BAR = "[data-bar=keyboard]";

/** Follows whether somebody is typing in a screen, which is when its keyboard bar shows. */
export function watchTyping(screen: HTMLElement, onChange: () => void): Typing {
  let field: HTMLElement | undefined;

  function follow(focused: unknown): void {
    if (typing.isPaused?.()) return;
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
  const dispose = listen(screen.getRootNode(), {
    focusin: (event) => follow(targetOf(event)),
    // With nowhere for the focus to go, the element may only be moving, or the window leaving.
    focusout: ({ relatedTarget }) => relatedTarget ?? queueMicrotask(check),
  });
  const focused = activeElementNear(screen);
  if (isTextField(focused) && focused.closest("[data-screen]") === screen) field = focused;
  const typing: Typing = { field: () => field, check, dispose };
  return typing;
}
