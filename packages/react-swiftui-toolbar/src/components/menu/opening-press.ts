import { listen, windowOf } from "../../foundation/dom/elements.js";

/** A pointer that has moved this far has been dragged to a row. */
const DRAG_PX = 12;
/** A tap's mouse events may follow the lifted finger this much later. */
const TAP_DELAY_MS = 350;

/**
 * A long press or a right click opens a menu while the pointer is still down. Its release then
 * neither chooses the row that has appeared under it nor closes the menu. Returns a clean-up.
 */
export function ignoreOpeningPress(layer: HTMLElement): () => void {
  let start: PointerEvent | undefined;
  let releasedAt = -Infinity;

  function discard(event: MouseEvent): void {
    // A key's click has no count.
    if (!event.detail || event.timeStamp - releasedAt > TAP_DELAY_MS) return;
    event.preventDefault();
    event.stopPropagation();
  }

  const stop: () => void = listen(
    windowOf(layer),
    {
      pointerdown: () => stop(),
      pointermove: (event) => (start ??= event),
      pointerup(event) {
        releasedAt = event.timeStamp;
        const { clientX, clientY } = start ?? event;
        // Radix takes a release over a row for a click.
        if (Math.hypot(event.clientX - clientX, event.clientY - clientY) < DRAG_PX)
          event.preventDefault();
      },
      mousedown: discard,
      click: discard,
    },
    { capture: true },
  );
  return stop;
}
