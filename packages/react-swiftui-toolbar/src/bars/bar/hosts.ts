import { isElement, setAttribute } from "../../foundation/dom/elements.js";
import { moveElement } from "../../foundation/dom/move.js";
import { HIDDEN_BY_LAYOUT, OVERFLOWED } from "../store/markup.js";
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
  if (!isElement(node)) return;
  setAttribute(node, OVERFLOWED, !isShown);
  setAttribute(node, "hidden", !isShown && HIDDEN_BY_LAYOUT);
}

const tiedFields = /* @__PURE__ */ new WeakSet<Element>();

/** A moved field or submit button is no longer inside its form, so it is tied to it by id. */
export function tieToForm({ host, marker }: Item, items: Map<Element, Item>): void {
  // A toolbar with loose children has taken the markers of its items into the bar.
  const outerHost = marker.closest(".tb-host");
  const outerMarker = outerHost ? items.get(outerHost)?.marker : undefined;
  const form = marker.closest("form") ?? outerMarker?.closest("form");
  if (!form) return;
  // A field named "id" would hide the form's own property.
  const id = form.getAttribute("id") || `tb-form-${Math.random().toString(36).slice(2)}`;
  setAttribute(form, "id", id);
  for (const field of host.querySelectorAll("button,input,select,textarea")) {
    if (field.hasAttribute("form") && !tiedFields.has(field)) continue;
    tiedFields.add(field);
    setAttribute(field, "form", id);
  }
}
