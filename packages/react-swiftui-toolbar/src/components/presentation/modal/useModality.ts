import { useEffect, useMemo, useRef, useState, type RefObject } from "react";
import { cleanUpAll, listen, setAttribute } from "../../../foundation/dom/elements.js";
import { activeElementNear, focus } from "../../../foundation/dom/focus.js";
import { isTextField } from "../../../foundation/dom/input.js";
import { useLayoutEffect, useStableCallback } from "../../../foundation/dom/hooks.js";
import { visibleProxyFor } from "../../../bars/store/visible-proxy.js";
import { useHistoryEntry } from "../../navigation/history/useHistoryEntry.js";
import { usePresentation } from "./context.js";
import { coverBeneath, makeInert } from "./cover.js";
import { watchEscape } from "./escape.js";
import { returnFocus } from "./opener.js";
import { hasOpenPopup } from "./popups.js";
import { raiseOverlays } from "./raise.js";
import { passScrollKey } from "./scroll-keys.js";

export interface Modality {
  /** Whether what lies beneath is out of use. */
  isModal: boolean;
  /** Escape or the browser's Back, and the backdrop unless `ignoresBackdrop`. */
  onCancel: () => void;
  ignoresBackdrop?: boolean;
}

/** A press on the backdrop that closes another library's popup does nothing more. */
function watchBackdrop(backdrop: HTMLElement, layer: HTMLElement, onPress: () => void): () => void {
  let closesPopup = false;
  return listen(backdrop, {
    pointerdown: () => (closesPopup = hasOpenPopup(layer)),
    mousedown(event) {
      event.preventDefault();
      // A combobox closes when it loses the focus.
      if (closesPopup && isTextField(activeElementNear(layer)))
        focus(layer.querySelector<HTMLElement>(".tb-panel"));
    },
    click: () => closesPopup || onPress(),
  });
}

/** Takes the focus and the page while a presentation is open, and gives both back as it closes. */
export function useModality(
  panelRef: RefObject<HTMLElement | null>,
  { isModal, onCancel, ignoresBackdrop }: Modality,
): void {
  const { isOpen, opening, origin, opener, layer, backdrop } = usePresentation();
  const cancel = useStableCallback(onCancel);
  // Kept, because the origin leaves the page with the presentation.
  const [root] = useState(() => origin.closest<HTMLElement>(".tb-root"));
  // A row of a menu may leave with the presentation, and then cannot tell whose row it was.
  const openers = useMemo(() => (opener ? [opener, visibleProxyFor(opener)] : []), [opener]);
  const owesFocus = useRef(false);
  const giveFocusBack = useStableCallback(() => {
    owesFocus.current = !returnFocus(layer, openers, root);
  });

  useLayoutEffect(() => (isOpen ? raiseOverlays(layer) : undefined), [isOpen, layer]);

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
    const panel = panelRef.current;
    if (!isOpen || !panel) return;
    return cleanUpAll(
      watchEscape(layer, cancel),
      watchBackdrop(backdrop, layer, () => ignoresBackdrop || cancel()),
      listen(panel, { keydown: (event) => passScrollKey(panel, event) }),
    );
  }, [isOpen, panelRef, layer, backdrop, ignoresBackdrop, cancel]);

  useEffect(() => {
    // It may unmount while open, or close while the focus is in a popup that goes with it.
    return () => {
      if (!layer.isConnected && (isOpen || owesFocus.current)) giveFocusBack();
    };
  }, [isOpen, layer, giveFocusBack]);

  useHistoryEntry(isOpen, cancel);
}
