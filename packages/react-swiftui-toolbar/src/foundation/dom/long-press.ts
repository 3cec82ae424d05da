import { cleanUpAll, listen, windowOf } from "./elements.js";

const LONG_PRESS_MS = 450;
/** How far a pointer may stray while it presses. */
const SLOP_PX = 10;

/**
 * Calls back if the pointer of a `pointerdown` stays down and still. A move, a scroll or a second
 * finger ends the wait. Returns a function that ends it too.
 */
export function waitForLongPress(press: PointerEvent, onLongPress: () => void): () => void {
  const timer = setTimeout(() => {
    cancel();
    onLongPress();
  }, LONG_PRESS_MS);
  const end = (): void => cancel();
  const cancel = cleanUpAll(
    () => clearTimeout(timer),
    listen(
      windowOf(press.target as Node),
      {
        pointermove({ clientX, clientY }) {
          if (Math.hypot(clientX - press.clientX, clientY - press.clientY) > SLOP_PX) end();
        },
        pointerdown: end,
        pointerup: end,
        // The browser cancels the pointer of a finger that begins to scroll.
        pointercancel: end,
      },
      { capture: true },
    ),
  );
  return cancel;
}
