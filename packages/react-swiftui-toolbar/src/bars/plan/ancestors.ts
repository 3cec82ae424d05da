import { isHiddenByOwner } from "../store/markup.js";
import type { Item } from "../store/types.js";

/** What an item would get from the elements around it, if it were not moved into a bar. */
export interface Inherited {
  form?: Element;
  isHidden?: boolean;
  isDisabled?: boolean;
}

/** What the elements between items and their screen pass on, each read once. */
export type Ancestors = Map<HTMLElement, Inherited>;

export function inheritedFrom(
  element: HTMLElement | null,
  items: Map<Element, Item>,
  known: Ancestors,
): Inherited {
  // A toolbar with loose children has taken the markers of its items into the bar.
  const toolbar = element && items.get(element);
  if (toolbar) return inheritedFrom(toolbar.marker.parentElement, items, known);
  if (!element || element.matches(".tb-screen")) return {};
  let inherited = known.get(element);
  if (!inherited) {
    const outer = inheritedFrom(element.parentElement, items, known);
    inherited = {
      form: element.matches("form") ? element : outer.form,
      isHidden: outer.isHidden || isHiddenByOwner(element) || element.style?.display === "none",
      isDisabled: outer.isDisabled || element.matches("fieldset[disabled]"),
    };
    known.set(element, inherited);
  }
  return inherited;
}
