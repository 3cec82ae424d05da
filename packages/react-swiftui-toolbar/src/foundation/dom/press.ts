import { cleanUpAll, listen, windowOf } from "./elements.js";

export interface Press {
  /** Whether a finger, a pen or a mouse button is down, or its click is still to come. */
  isActive: () => boolean;
  dispose: () => void;
}

/** A tap's mouse events, and its click, may follow the lifted finger this much later. */
const TAP_DELAY_MS = 350;

/**
 * Follows presses in a node's window. A press moves the focus as it begins, and its click is lost
 * if its target then moves. So layout that depends on the focus waits for `onEnd`.
 */
export function watchPress(node: Node, onEnd: () => void): Press {
  const view = windowOf(node);
  let isActive = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function begin({ isTrusted }: Event): void {
    clearTimeout(timer);
    // A script's events have their target already, and may never be followed by a release.
    isActive ||= isTrusted;
  }

  function end(): void {
    clearTimeout(timer);
    if (!isActive) return;
    isActive = false;
    onEnd();
  }

  function endWithoutClick(delay: number): void {
    clearTimeout(timer);
    timer = setTimeout(end, delay);
  }

  return {
    isActive: () => isActive,
    dispose: cleanUpAll(
      listen(
        view,
        {
          pointerdown: begin,
          mousedown: begin,
          pointerup: ({ pointerType }) =>
            endWithoutClick(pointerType === "mouse" ? 0 : TAP_DELAY_MS),
          mouseup: () => endWithoutClick(0),
          pointercancel: end,
          // A native menu, such as a select's, keeps the release to itself.
          pointermove: ({ buttons, pointerType }) => buttons || pointerType !== "mouse" || end(),
          keydown: end,
        },
        { capture: true },
      ),
      // After the app's handlers, which may give the focus back.
      listen(view, { click: ({ isTrusted }) => isTrusted && end() }),
      () => clearTimeout(timer),
    ),
  };
}
