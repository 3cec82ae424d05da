import { isElement, setAttribute } from "../../foundation/dom/elements.js";
import { moveElement } from "../../foundation/dom/move.js";
import { HIDDEN_BY_LAYOUT } from "../store/markup.js";
import type { Item } from "../store/types.js";
import { showingChildren } from "../plan/units.js";

/** Takes an item out of the bars, back to where it is declared. */
export function returnToMarker(item: Item): void {
  const { host, marker } = item;
  if (host.parentNode !== marker) moveElement(host, marker, null);
  // An empty host is left unhidden, so that what mounts in it can take the focus at once.
  setAttribute(host, "hidden", showingChildren(item).length > 0);
}

export function showHost({ host }: Item): void {
  setAttribute(host, "hidden", false);
}

/** Out of the bar, a control is also out of the tab order and the accessibility tree. */
export function setShown(node: Node, isShown: boolean): void {
  if (isElement(node)) setAttribute(node, "hidden", !isShown && HIDDEN_BY_LAYOUT);
}
