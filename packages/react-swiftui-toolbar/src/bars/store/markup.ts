import { DATA_ROWS } from "../../foundation/protocol.js";

/** Whatever can be pressed, and so can be a menu row. */
export const PRESSABLE =
  "button,a[href],[role=button],[role=link],[role=switch],[role=checkbox]," +
  "input:is([type=button],[type=submit],[type=reset],[type=checkbox])";

/** Whatever takes the focus in a bar. */
export const FOCUSABLE = `${PRESSABLE},input:not([type=hidden]),select,textarea,[contenteditable],[tabindex]`;

/** An element of the library's whose children are rows: a section, a control group or a picker. */
export const ROW_GROUP = `[${DATA_ROWS}]`;

/** The hidden children of a menu, right after its button. */
export const MENU_SOURCE = ".tb-menu-source";

/** The value that the layout gives `hidden`, so that it can tell when React sets its own. */
export const HIDDEN_BY_LAYOUT = "overflowed";

/** A control that did not fit in its bar. */
export const OVERFLOWED = `[hidden=${HIDDEN_BY_LAYOUT}]`;

/** Whether its owner, and not the layout, has hidden an element. */
export function isHiddenByOwner(element: Element): boolean {
  return element.hasAttribute("hidden") && !element.matches(OVERFLOWED);
}

export function isDisabled(element: Element): boolean {
  return element.matches(":disabled,[aria-disabled=true]");
}

/** The descendants that match, but for those that are hidden or only the source of a menu's rows. */
export function findShowing(root: Element, selector: string): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>(selector)].filter((element) => {
    const hidden = element.closest("[hidden],.tb-marker");
    return !hidden || hidden.contains(root);
  });
}

/** The element itself if it takes the focus, else what does inside it. */
export function focusableIn(element: HTMLElement): HTMLElement[] {
  return element.matches(FOCUSABLE) ? [element] : findShowing(element, FOCUSABLE);
}

/** The element itself if it can be pressed, or the one control that it merely wraps. */
export function pressableIn(element: HTMLElement): HTMLElement | undefined {
  if (element.matches(PRESSABLE)) return element;
  const [only, another] = findShowing(element, FOCUSABLE);
  return only?.matches(PRESSABLE) && !another ? only : undefined;
}
