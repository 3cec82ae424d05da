import { isTextField } from "../../../foundation/dom/input.js";
import { DATA_MENU_OF } from "../../../foundation/protocol.js";
import type { Shortcut } from "../../../foundation/shortcuts/shortcut.js";
import { MENU_SOURCE, OVERFLOWED } from "../../../bars/store/markup.js";

/** What the library itself hides, while the controls in it are still offered by a menu. */
const HIDDEN_BY_LIBRARY = `${MENU_SOURCE},.tb-host,.tb-zone,[data-bar],${OVERFLOWED}`;

/** Whether the app has hidden an element or anything around it. It needs no layout, for jsdom. */
function isHiddenByApp(element: HTMLElement): boolean {
  const isHidden = element.matches(HIDDEN_BY_LIBRARY)
    ? element.style.display === "none"
    : element.hidden || getComputedStyle(element).display === "none";
  const menuButton = element.matches(MENU_SOURCE) ? element.previousElementSibling : null;
  const outer = menuButton ?? element.parentElement ?? (element.parentNode as ShadowRoot)?.host;
  return !!isHidden || (!!outer && isHiddenByApp(outer as HTMLElement));
}

/** The outermost stack, split view or sheet around an element. A menu belongs to its button's. */
function rootOf(element: Element | null | undefined): Element | undefined {
  const root = element?.closest<HTMLElement>(".tb-root");
  if (!root) return;
  const menuOf = root.getAttribute(DATA_MENU_OF);
  const owner = menuOf
    ? (root.getRootNode() as ParentNode).querySelector(`[aria-controls="${menuOf}"]`)
    : root.parentElement;
  return rootOf(owner) ?? root;
}

/** Whether a key that is pressed in `target` may reach `control`. */
export function isInScope(control: HTMLElement, target: HTMLElement | undefined): boolean {
  const root = rootOf(target);
  if (root && root !== rootOf(control)) return false;
  return !control.closest("[inert]") && !isHiddenByApp(control);
}

/** Letters belong to a focused field or menu, and Enter and Space to a focused control. */
export function belongsToTarget(
  { key, ctrl, meta }: Shortcut,
  target: HTMLElement | undefined,
): boolean {
  if (!target || ctrl || meta || /^(escape|f\d+)$/.test(key)) return false;
  if (/^(enter| )$/.test(key) && target.matches("a,button,summary")) return true;
  return !!target.closest("input,select,[role=menu],[role=listbox]") || isTextField(target);
}
