import { isElement } from "./elements.js";

const NOT_TYPED_IN = /^(button|checkbox|color|file|image|radio|range|reset|submit)$/;

/** The element that an event began at, also inside a shadow root. */
export function targetOf(event: Event): HTMLElement | undefined {
  return event.composedPath().find(isElement);
}

/** Whether typing goes into this element. */
export function isTextField(element: unknown): element is HTMLElement {
  if (!isElement(element)) return false;
  if (element.matches("input")) return !NOT_TYPED_IN.test(element.type);
  return element.matches("textarea") || element.isContentEditable === true;
}

/** Safari ends the composition before the key that commits it, which leaves only its key code. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}
