import type { RefObject } from "react";
import { listen } from "../../foundation/dom/elements.js";
import { isComposing, isTextField, targetOf } from "../../foundation/dom/focus.js";
import { useLayoutEffect } from "../../foundation/dom/hooks.js";
import {
  ariaShortcut,
  matchesShortcut,
  parseShortcut,
} from "../../foundation/shortcuts/shortcut.js";
import { isDisabled } from "../../bars/store/markup.js";

/** The outermost stack, split view or sheet around an element. A menu belongs to its button's. */
function territoryOf(element: Element | null | undefined): Element | undefined {
  const root = element?.closest<HTMLElement>(".tb-root");
  if (!root) return;
  const { menuOf } = root.dataset;
  const owner = menuOf
    ? (root.getRootNode() as ParentNode).querySelector(`[aria-controls="${menuOf}"]`)
    : root.parentElement;
  return territoryOf(owner) ?? root;
}

/** Presses the control, wherever it is hidden, unless its screen is covered or the keys are elsewhere. */
export function useShortcut(ref: RefObject<HTMLElement | null>, text: string | undefined): void {
  useLayoutEffect(() => {
    const control = ref.current;
    if (!control || !text) return;
    const shortcut = parseShortcut(text);
    // Set here and not in render, since the server cannot know what `mod` is.
    control.setAttribute("aria-keyshortcuts", ariaShortcut(shortcut));

    const stopListening = listen(control.ownerDocument.defaultView ?? window, {
      keydown(event) {
        if (event.defaultPrevented || isComposing(event) || !matchesShortcut(shortcut, event))
          return;
        const target = targetOf(event);
        const isPlain = !shortcut.ctrl && !shortcut.meta && !/^(escape|f\d+)$/.test(shortcut.key);
        // Enter and Space belong to the focused control, as letters do to a field or a menu.
        const isClaimed = /^(enter| )$/.test(shortcut.key) && target?.matches("a,button,summary");
        if (
          isPlain &&
          (isClaimed || target?.closest("input,select,[role=menu]") || isTextField(target))
        )
          return;
        const territory = territoryOf(target);
        if (territory && territory !== territoryOf(control)) return;
        if (isDisabled(control) || control.closest("[inert]")) return;
        event.preventDefault();
        control.click();
      },
    });
    return () => {
      stopListening();
      control.removeAttribute("aria-keyshortcuts");
    };
  }, [ref, text]);
}
