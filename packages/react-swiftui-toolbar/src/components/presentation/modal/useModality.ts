import { useContext, useEffect, useState, type RefObject } from "react";
import { cleanUpAll, listen, setAttribute, windowOf } from "../../../foundation/dom/elements.js";
import { activeElementNear, focus, isComposing, targetOf } from "../../../foundation/dom/focus.js";
import { useLayoutEffect, useStableCallback } from "../../../foundation/dom/hooks.js";
import { PresentationHistoryContext } from "../../navigation/history/presentation-history.js";
import { usePresentation } from "./context.js";
import { coverBeneath, makeInert } from "./cover.js";
import { returnFocus } from "./opener.js";

export interface Modality {
  /** Whether what lies beneath is out of use. */
  isModal: boolean;
  /** Escape or the browser's Back, and the backdrop unless `ignoresBackdrop`. */
  onCancel: () => void;
  ignoresBackdrop?: boolean;
}

const TAKES_ESCAPE = "[data-takes-escape],[data-bar=keyboard],[role=combobox][aria-expanded=true]";

/**
 * Escape belongs to the layer that has the focus. Radix would give it to the last that mounted,
 * which may be a menu or a sheet that is only animating out.
 */
function watchEscape(layer: HTMLElement, onCancel: () => void): () => void {
  const keydown = (event: KeyboardEvent): void => {
    const target = targetOf(event);
    if (event.key !== "Escape" || event.defaultPrevented || isComposing(event) || !target) return;
    const isHere = layer.contains(target) || target.matches("body");
    if (!isHere || layer.hasAttribute("inert") || target.closest(TAKES_ESCAPE)) return;
    event.preventDefault();
    const control = layer.querySelector<HTMLElement>(
      "[aria-keyshortcuts=Escape]:not(:disabled,[inert] *)",
    );
    if (control) control.click();
    else onCancel();
  };
  return listen(windowOf(layer), { keydown }, { capture: true });
}

/** Takes the focus and the page while a presentation is open, and gives both back as it closes. */
export function useModality(
  panelRef: RefObject<HTMLElement | null>,
  { isModal, onCancel, ignoresBackdrop }: Modality,
): void {
  const { isOpen, opening, origin, opener, layer, backdrop } = usePresentation();
  const history = useContext(PresentationHistoryContext);
  const cancel = useStableCallback(onCancel);
  // Kept, because the origin leaves the page with the presentation.
  const [root] = useState(() => origin.closest<HTMLElement>(".tb-root"));
  const giveFocusBack = useStableCallback(() => returnFocus(layer, opener, root));

  useLayoutEffect(() => {
    setAttribute(backdrop, "data-passes", !isModal);
    if (!isOpen) return makeInert(layer);
    if (isModal) return coverBeneath(layer);
  }, [isOpen, isModal, layer, backdrop]);

  useLayoutEffect(() => {
    const panel = panelRef.current;
    if (!isOpen) giveFocusBack();
    else if (!panel?.contains(activeElementNear(layer)) && !layer.hasAttribute("inert"))
      focus(panel);
  }, [isOpen, isModal, opening, layer, panelRef, giveFocusBack]);

  useLayoutEffect(() => {
    if (!isOpen) return;
    return cleanUpAll(
      watchEscape(layer, cancel),
      listen(backdrop, {
        mousedown: (event) => event.preventDefault(),
        click: () => ignoresBackdrop || cancel(),
      }),
    );
  }, [isOpen, layer, backdrop, ignoresBackdrop, cancel]);

  useEffect(() => {
    // Unmounted while open, it has no closing in which to return the focus.
    if (isOpen) return () => void (layer.isConnected || giveFocusBack());
  }, [isOpen, layer, giveFocusBack]);

  useEffect(() => (isOpen ? history?.(cancel) : undefined), [isOpen, history, cancel]);
}
