import { cleanUpAll, createResizeObserver, listen, windowOf } from "./elements.js";
import { activeElementNear } from "./focus.js";
import { isTextField } from "./input.js";
import { watchPress } from "./press.js";

type VirtualKeyboard = EventTarget & { boundingRect: DOMRect };

/** The part of the window that an on-screen keyboard leaves in view, in client coordinates. */
interface VisibleArea {
  top: number;
  bottom: number;
}

export interface KeyboardInset {
  isUp: boolean;
  /** How many pixels of the frame's top the browser has panned out of view. */
  top: number;
  /** How many pixels of the frame's bottom the keyboard covers. */
  bottom: number;
}

const MIN_KEYBOARD_HEIGHT = 150;

function virtualKeyboardOf(view: Window): VirtualKeyboard | undefined {
  return (view.navigator as { virtualKeyboard?: VirtualKeyboard }).virtualKeyboard;
}

/**
 * Client coordinates start at the layout viewport in Chromium, but at the visual viewport in WebKit
 * (`LocalFrameView::documentToClientOffset`). A fixed element shows where the former is in both.
 */
export function layoutViewportOf({ document }: Window): DOMRect {
  const probe = document.createElement("div");
  probe.style.cssText = "position:fixed;inset:0";
  const rect = document.documentElement.appendChild(probe).getBoundingClientRect();
  probe.remove();
  return rect;
}

/** There is none unless a keyboard covers the window. */
function visibleAreaOf(view: Window): VisibleArea | undefined {
  const keys = virtualKeyboardOf(view)?.boundingRect;
  // Chrome on Android gives the rectangle a wrong top, so only its height is used.
  if (keys?.height) return { top: 0, bottom: view.innerHeight - keys.height };
  const visual = view.visualViewport;
  if (!visual) return;
  const layout = layoutViewportOf(view);
  // A pinch shrinks the visual viewport too, but leaves its height times its scale as it was.
  if (visual.height * visual.scale > layout.height - 1) return;
  const top = layout.top + visual.offsetTop;
  return { top, bottom: top + visual.height };
}

/**
 * Reports how much of `frame` the on-screen keyboard hides, now and on each change, but never in
 * the middle of a press. `frame` itself must not move in answer. With no text field focused there
 * is no keyboard, because iOS 26 keeps stale viewport values after a blur. `boxOf` is for a frame
 * whose bars are not at its own edges.
 */
export function watchKeyboardInset(
  frame: Element,
  onChange: (inset: KeyboardInset) => void,
  boxOf = (): DOMRect => frame.getBoundingClientRect(),
): () => void {
  const view = windowOf(frame);
  let resting = { width: view.innerWidth, height: view.innerHeight };
  let reported = "";

  function updateResting(): void {
    const { innerWidth: width, innerHeight: height } = view;
    if (width !== resting.width || height > resting.height) resting = { width, height };
  }

  /** A keyboard that shrinks the window itself covers nothing, and shows only by that shrinking. */
  function hasShrunk(): boolean {
    updateResting();
    const lost = resting.height - view.innerHeight;
    return view.navigator.maxTouchPoints > 0 && lost > MIN_KEYBOARD_HEIGHT;
  }

  // The window's size forces a layout, so a move of the focus reads it only for a text field.
  const report = (focused: unknown): void => {
    if (press.isActive()) return;
    const visible = isTextField(focused) ? visibleAreaOf(view) : undefined;
    const inset = { isUp: !!visible || (isTextField(focused) && hasShrunk()), top: 0, bottom: 0 };
    if (visible) {
      const { top, bottom } = boxOf();
      inset.top = Math.max(0, visible.top - top);
      inset.bottom = Math.max(0, bottom - visible.bottom);
    }
    if (reported === JSON.stringify(inset)) return;
    reported = JSON.stringify(inset);
    onChange(inset);
  };
  const update = (): void => report(activeElementNear(frame));
  const press = watchPress(frame, update);
  const keys = virtualKeyboardOf(view);
  keys?.addEventListener("geometrychange", update);
  // A sheet around the frame may make space for the keyboard after the viewport's last event.
  const resizeObserver = createResizeObserver(frame, update);
  resizeObserver?.observe(frame);
  update();

  return cleanUpAll(
    press.dispose,
    () => keys?.removeEventListener("geometrychange", update),
    // Safari pans the visual viewport without a resize event, so scrolling counts too.
    view.visualViewport
      ? listen(view.visualViewport, { resize: update, scroll: update })
      : undefined,
    listen(view, { resize: updateResting }),
    listen(view, { resize: update }),
    resizeObserver && (() => resizeObserver.disconnect()),
    listen(frame.getRootNode(), {
      focusin: update,
      focusout: (event) => report(event.relatedTarget),
    }),
  );
}
