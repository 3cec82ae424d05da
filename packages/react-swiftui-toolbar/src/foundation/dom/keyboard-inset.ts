import { cleanUpAll, createResizeObserver, listen, windowOf } from "./elements.js";
import { activeElementNear, isTextField } from "./focus.js";

type VirtualKeyboard = EventTarget & { boundingRect: DOMRect };

const LEAST_KEYBOARD = 150;

function virtualKeyboardOf(view: Window): VirtualKeyboard | undefined {
  return (view.navigator as { virtualKeyboard?: VirtualKeyboard }).virtualKeyboard;
}

/** The top edge of the on-screen keyboard in client coordinates, or `Infinity` without one. */
function keyboardTop(view: Window): number {
  const keys = virtualKeyboardOf(view)?.boundingRect;
  // Chrome on Android gives the rectangle a wrong top, so only its height is used.
  if (keys?.height) return view.innerHeight - keys.height;
  const viewport = view.visualViewport;
  // A pinch shrinks the visual viewport too, but leaves its height times its scale as it was.
  if (!viewport || viewport.height * viewport.scale > view.innerHeight - 1) return Infinity;
  return viewport.offsetTop + viewport.height;
}

/**
 * Reports how many pixels of the foot of `frame` the on-screen keyboard covers, and whether one is
 * up at all, now and on each change. `frame` itself must not move in answer. With no text field
 * focused there is no keyboard, because iOS 26 keeps stale viewport values after a blur.
 */
export function watchKeyboardInset(
  frame: Element,
  onChange: (inset: number, isUp: boolean) => void,
): () => void {
  const view = windowOf(frame);
  let resting = { width: view.innerWidth, height: view.innerHeight };
  let reported = "";

  const report = (focused: unknown): void => {
    const { innerWidth: width, innerHeight: height } = view;
    if (width !== resting.width || height > resting.height) resting = { width, height };
    // A keyboard that shrinks the window itself covers nothing, and shows only by that shrinking.
    const hasShrunk = view.navigator.maxTouchPoints > 0 && resting.height - height > LEAST_KEYBOARD;
    const top = isTextField(focused) ? keyboardTop(view) : Infinity;
    const isUp = top < Infinity || (isTextField(focused) && hasShrunk);
    const inset = isUp ? Math.max(0, frame.getBoundingClientRect().bottom - top) : 0;
    if (reported === `${inset} ${isUp}`) return;
    reported = `${inset} ${isUp}`;
    onChange(inset, isUp);
  };
  const update = (): void => report(activeElementNear(frame));
  const keys = virtualKeyboardOf(view);
  keys?.addEventListener("geometrychange", update);
  // A sheet around the frame may make room for the keyboard after the viewport's last event.
  const resizeObserver = createResizeObserver(frame, update);
  resizeObserver?.observe(frame);
  update();

  return cleanUpAll(
    () => keys?.removeEventListener("geometrychange", update),
    // Safari pans the visual viewport without a resize event, so scrolling counts too.
    view.visualViewport
      ? listen(view.visualViewport, { resize: update, scroll: update })
      : undefined,
    listen(view, { resize: update }),
    resizeObserver && (() => resizeObserver.disconnect()),
    listen(frame.getRootNode(), {
      focusin: update,
      focusout: (event) => report(event.relatedTarget),
    }),
  );
}
