import { setAttribute } from "../../foundation/dom/elements.js";
import { activeElementNear, focus } from "../../foundation/dom/focus.js";
import { visibleProxyFor } from "../../bars/store/visible-proxy.js";
import type { ScreenStore } from "../../bars/store/store.js";

/** Moves the focus into the screen that has come to the front: to what was last used, if it can. */
export function focusScreen({ elements, lastUsed, titleId }: ScreenStore): void {
  if (!elements) return;
  const { screen, scroller } = elements;
  // Focus that is in the screen already, or in another part of the page, is where it should be.
  const isAdrift = (): boolean => activeElementNear(screen)?.matches("body,[inert] *") ?? true;
  if (isAdrift() && lastUsed) focus(visibleProxyFor(lastUsed));
  if (!isAdrift()) return;

  // On the scroller, arrow keys scroll and a screen reader says the title.
  const lend = (isLent: boolean): void => {
    const isTabStop = scroller.getAttribute("tabindex") === "0";
    if (!isTabStop) setAttribute(scroller, "tabindex", isLent && "-1");
    setAttribute(scroller, "role", isLent && "group");
    setAttribute(scroller, "aria-labelledby", isLent && titleId);
  };
  lend(true);
  scroller.addEventListener("blur", () => lend(false), { once: true });
  focus(scroller);
}
