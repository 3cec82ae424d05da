import { cleanUpAll, listen } from "../../foundation/dom/elements.js";
import { isTextField, targetOf } from "../../foundation/dom/input.js";
import { isMenuKey } from "../../foundation/dom/menu-key.js";
import { waitForLongPress } from "../../foundation/dom/long-press.js";
import { DATA_PRIMARY_ACTION } from "../../foundation/protocol.js";

/** A wish for the context menu, at a point of the viewport. */
interface MenuRequest {
  x: number;
  y: number;
  isFromKeyboard: boolean;
}

/**
 * The bar that an event began in; `null` in the screen's content; `false` where the event is not
 * ours to take. A link, and a field in a bar, keep the browser's own menu.
 */
function barAround(screen: HTMLElement, event: Event): Element | null | false {
  const target = targetOf(event);
  const isOurs = target?.closest("[data-screen]") === screen && !event.defaultPrevented;
  const bar = isOurs && !target.closest("a[href]") && target.closest("[data-bar]");
  return bar && isTextField(target) ? false : bar;
}

/** Between its capsules a bar lets the pointer through to the content, so the place decides. */
function isOnBar(screen: HTMLElement, event: MouseEvent): boolean {
  const around = barAround(screen, event);
  if (around !== null) return !!around;
  return [...screen.querySelectorAll("[data-bar]")].some((bar) => {
    const { left, right, top, bottom } = bar.getBoundingClientRect();
    const { clientX: x, clientY: y } = event;
    const isInside = x >= left && x < right && y >= top && y < bottom;
    return isInside && getComputedStyle(bar).visibility !== "hidden";
  });
}

/** iOS sends no `contextmenu` event for a long press. */
function watchLongPress(screen: HTMLElement, onLongPress: (press: MouseEvent) => void): () => void {
  let cancel: (() => void) | undefined;
  let hasFired = false;

  const stopListening = listen(screen, {
    pointerdown(event) {
      hasFired = false;
      const hasOwnLongPress = targetOf(event)?.closest(`[${DATA_PRIMARY_ACTION}]`);
      if (event.pointerType === "mouse" || hasOwnLongPress || !isOnBar(screen, event)) return;
      cancel = waitForLongPress(event, () => {
        hasFired = true;
        onLongPress(event);
      });
    },
    touchend(event) {
      // The click that follows would press the control, or close the menu again.
      if (hasFired && event.cancelable) event.preventDefault();
    },
  });
  return cleanUpAll(() => cancel?.(), stopListening);
}

/** Reports a right click, a long press, Shift+F10 and the menu key on a screen's bars. */
export function watchMenuGestures(
  screen: HTMLElement,
  onRequest: (request: MenuRequest) => void,
): () => void {
  const requestAt = ({ clientX: x, clientY: y }: MouseEvent): void =>
    onRequest({ x, y, isFromKeyboard: false });

  return cleanUpAll(
    watchLongPress(screen, requestAt),
    // At the root, so that the handlers of an item have run and may have prevented this.
    listen(screen.getRootNode(), {
      contextmenu(event) {
        if (!isOnBar(screen, event)) return;
        event.preventDefault();
        requestAt(event);
      },
      keydown(event) {
        const box =
          isMenuKey(event) && barAround(screen, event) && targetOf(event)?.getBoundingClientRect();
        if (!box) return;
        event.preventDefault();
        onRequest({ x: box.x + box.width / 2, y: box.bottom, isFromKeyboard: true });
      },
    }),
  );
}
