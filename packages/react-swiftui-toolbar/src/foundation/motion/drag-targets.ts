import { activeElementNear } from "../dom/focus.js";
import { isTextField } from "../dom/input.js";

/** An element and its ancestors, up to but without `panel`. */
export function ancestorsWithin(panel: HTMLElement, element: HTMLElement | null): HTMLElement[] {
  if (!element || element === panel) return [];
  return [element, ...ancestorsWithin(panel, element.parentElement)];
}

export const scrolls = (element: HTMLElement): boolean =>
  element.scrollHeight > element.clientHeight &&
  /auto|scroll/.test(getComputedStyle(element).overflowY);

/** A slider, a canvas or a field that is being typed in has its own use for a drag. */
export const takesDrags = (element: HTMLElement): boolean =>
  element.matches("input[type=range]") ||
  getComputedStyle(element).touchAction === "none" ||
  (isTextField(element) && element === activeElementNear(element) && !scrolls(element));
