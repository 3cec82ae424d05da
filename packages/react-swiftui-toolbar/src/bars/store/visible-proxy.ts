import { DATA_FOLD, DATA_MORE } from "../../foundation/protocol.js";
import { FOCUSABLE, findShowing, isDisabled, MENU_SOURCE, OVERFLOWED } from "./markup.js";

/** The menu button of the labelled group that an element of a bar belongs to. */
function foldButtonOf(element: Element): HTMLElement | null | undefined {
  const before = element.previousElementSibling as HTMLElement | null;
  const ofItem = element.parentElement?.querySelector<HTMLElement>(`:scope > [${DATA_FOLD}=item]`);
  return ofItem ?? (before?.getAttribute(DATA_FOLD) === "next" ? before : null);
}

/**
 * What a person sees of a control: itself, the button of the menu or group that it is in, or More.
 * For a More button that has gone, it is the last control of its bar.
 */
export function visibleProxyFor(control: HTMLElement): HTMLElement {
  const source = control.closest(MENU_SOURCE);
  const menuButton = source?.previousElementSibling as HTMLElement | null | undefined;
  if (menuButton) return visibleProxyFor(menuButton);

  const overflowed = control.closest(OVERFLOWED);
  const bar = overflowed?.closest("[data-bar]");
  if (!overflowed || !bar) return control;
  const fold = foldButtonOf(overflowed);
  if (fold && !fold.hidden) return fold;
  const [more] = findShowing(bar, `[${DATA_MORE}]`);
  return more ?? findShowing(bar, FOCUSABLE).findLast((each) => !isDisabled(each)) ?? control;
}
