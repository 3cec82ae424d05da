import { windowOf } from "../../foundation/dom/elements.js";
import { visibleProxyFor } from "../../bars/store/visible-proxy.js";

/**
 * Lets a hidden control act as a popup's anchor: whenever it has no box, it answers with that of
 * its menu's button or of More, and passes the focus there. It lasts, since popups measure again
 * on each resize and return the focus as they close.
 */
export function delegateToProxy(control: HTMLElement): void {
  if (visibleProxyFor(control) === control) return;
  const native = windowOf(control).HTMLElement.prototype;
  const shown = (): HTMLElement =>
    control.getClientRects().length ? control : visibleProxyFor(control);
  control.getBoundingClientRect = () => native.getBoundingClientRect.call(shown());
  // Storybook gives the prototype a setter, through which an assignment would reach every element.
  Object.defineProperty(control, "focus", {
    value: (options?: FocusOptions) => native.focus.call(shown(), options),
    configurable: true,
    writable: true,
  });
  // A select may anchor its list to a wrapper, as MUI's does.
  if (control.parentElement) delegateToProxy(control.parentElement);
}

/** Presses a control as a mouse does: Radix's menus open on `pointerdown`, MUI's on `mousedown`. */
export function press(control: HTMLElement): void {
  delegateToProxy(control);
  const { MouseEvent, PointerEvent = MouseEvent } = windowOf(control);
  const { x, y, width, height } = control.getBoundingClientRect();
  const send = (type: string): boolean => {
    const Event = type.startsWith("pointer") ? PointerEvent : MouseEvent;
    const init: PointerEventInit = {
      bubbles: true,
      cancelable: true,
      composed: true,
      buttons: Number(type.endsWith("down")),
      clientX: x + width / 2,
      clientY: y + height / 2,
      pointerId: 1,
      pointerType: "mouse",
      isPrimary: true,
    };
    return control.dispatchEvent(new Event(type, init));
  };
  // As in a browser, cancelling `pointerdown` holds back the mouse events, but not the click.
  const sendsMouseEvents = send("pointerdown");
  if (sendsMouseEvents) send("mousedown");
  send("pointerup");
  if (sendsMouseEvents) send("mouseup");
  control.click();
}
