import { listen, windowOf } from "../../../foundation/dom/elements.js";
import { activeElementNear, focus } from "../../../foundation/dom/focus.js";
import { DATA_FOLD } from "../../../foundation/protocol.js";
import { findShowing, FOCUSABLE, isDisabled } from "../../../bars/store/markup.js";
import { visibleProxyFor } from "../../../bars/store/visible-proxy.js";
import type { ScreenStore } from "../../../bars/store/store.js";

function focusedNear(node: HTMLElement): HTMLElement | undefined {
  const focused = activeElementNear(node) ?? activeElementNear(node.ownerDocument);
  return focused && !focused.matches("body") ? focused : undefined;
}

const isUsable = (element: HTMLElement): boolean =>
  element.isConnected && !element.closest("[inert]") && !isDisabled(element);

/** The control that was just used. It may lack the focus: it was pressed through its row in More, say. */
export function findOpener(
  origin: HTMLElement,
  store: ScreenStore | null,
): HTMLElement | undefined {
  const focused = focusedNear(origin);
  if (focused && !store?.elements?.screen.contains(focused)) return focused;
  const used = store?.lastUsed;
  return used?.isConnected ? used : focused;
}

/** What shows of an item: the opener if that is one of its controls, else its first control. */
export function controlOf(
  host: HTMLElement,
  opener: HTMLElement | undefined,
): HTMLElement | undefined {
  const control =
    opener && host.contains(opener)
      ? opener
      : host.querySelector<HTMLElement>(`:is(${FOCUSABLE}):not([${DATA_FOLD}])`);
  return control ? visibleProxyFor(control) : undefined;
}

/** An Enter whose `keydown` closes a presentation would go on to press the opener. */
function cancelPendingEnter(view: Window): void {
  const current = view.event as KeyboardEvent | undefined;
  if (current?.type !== "keydown" || current.key !== "Enter") return;
  const stop: () => void = listen(
    view,
    { keypress: (event) => event.preventDefault(), keyup: () => stop() },
    { capture: true },
  );
}

/**
 * Gives the focus back to the first of `openers` that can take it. Returns false if it has gone
 * somewhere outside the layer.
 */
export function returnFocus(
  layer: HTMLElement,
  openers: HTMLElement[],
  screen: HTMLElement | null | undefined,
): boolean {
  const focused = focusedNear(screen ?? layer);
  if (focused && !layer.contains(focused)) return false;
  // The opener may have been deleted or disabled by what was done in the presentation.
  const others = screen && openers.length ? findShowing(screen, FOCUSABLE) : [];
  cancelPendingEnter(windowOf(layer));
  focus([...openers.map(visibleProxyFor), ...others].find(isUsable));
  return true;
}
