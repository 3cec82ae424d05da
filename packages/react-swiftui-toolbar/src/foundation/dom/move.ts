import { activeElementNear, focus } from "./focus.js";

type MovingParent = Element & { moveBefore?: (node: Node, before: Node | null) => void };

/** Moves an element and keeps the focus that is inside it. */
export function moveElement(element: Element, parent: MovingParent, before: Node | null): void {
  if (parent.moveBefore && element.isConnected && parent.isConnected) {
    parent.moveBefore(element, before);
    return;
  }
  const focused = activeElementNear(element);
  parent.insertBefore(element, before);
  if (element.contains(focused)) focus(focused);
}

/** Puts `elements` last in `parent`, or just before `end`, and moves only those out of place. */
export function placeLast(
  parent: Element,
  elements: readonly Element[],
  end: Element | null = null,
): void {
  elements.reduceRight<Element | null>((next, element) => {
    if (element.parentNode !== parent || element.nextSibling !== next) {
      moveElement(element, parent, next);
    }
    return element;
  }, end);
}
