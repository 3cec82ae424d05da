import { listen, windowOf } from "../../../foundation/dom/elements.js";
import { isComposing, targetOf } from "../../../foundation/dom/input.js";
import { DATA_TAKES_ESCAPE } from "../../../foundation/protocol.js";
import { findOpenTooltip, hasOpenPopup } from "./popups.js";

const TAKES_ESCAPE = `[${DATA_TAKES_ESCAPE}],[data-bar=keyboard],[role=combobox][aria-expanded=true]`;

/**
 * Escape belongs to the layer that has the focus. Radix would give it to the last that mounted,
 * which may be a menu or a sheet that is only animating out.
 */
export function watchEscape(layer: HTMLElement, onCancel: () => void): () => void {
  let lastTooltip: Element | undefined;

  /** A tooltip gets one Escape, in case it does not close. */
  const isForTooltip = (): boolean => {
    const before = lastTooltip;
    lastTooltip = findOpenTooltip(layer);
    return !!lastTooltip && lastTooltip !== before;
  };

  const keydown = (event: KeyboardEvent): void => {
    const target = targetOf(event);
    if (event.key !== "Escape" || event.defaultPrevented || isComposing(event) || !target) return;
    const isHere = layer.contains(target) || target.matches("body");
    // A covered layer that holds a toast is inert only in parts, of which the backdrop is one.
    const isCovered = layer.matches("[inert]") || layer.firstElementChild?.matches("[inert]");
    if (!isHere || isCovered || target.closest(TAKES_ESCAPE)) return;
    if (hasOpenPopup(layer) || isForTooltip()) return;
    event.preventDefault();
    const control = layer.querySelector<HTMLElement>(
      "[aria-keyshortcuts=Escape]:not(:disabled,[inert] *)",
    );
    if (control) control.click();
    else onCancel();
  };
  return listen(windowOf(layer), { keydown }, { capture: true });
}
