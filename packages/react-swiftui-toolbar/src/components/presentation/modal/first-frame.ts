import { cleanUpAll, listen, windowOf } from "../../../foundation/dom/elements.js";
import { activeElementNear, focus } from "../../../foundation/dom/focus.js";
import { isTextField, targetOf } from "../../../foundation/dom/input.js";
import { afterPaint } from "../../../foundation/dom/lazy.js";
import type { Undo } from "../../../foundation/layer/ref-counted.js";

function canWait(layer: HTMLElement): boolean {
  // Nothing is painted in jsdom, where tests look at once.
  if (!("animate" in layer)) return false;
  // Layers tell which of them has the focus and the keys by which are inert.
  const layers = [...(layer.parentNode?.children ?? [])].filter((each) =>
    each.matches(".tb-layer"),
  );
  // A field that lost the focus for a moment might show a validation error.
  return layers.length === 1 && !isTextField(activeElementNear(layer));
}

/**
 * `inert` and the scroll lock restyle the page, so `cover` waits until the layer has been painted.
 * Meanwhile the backdrop takes the pointer, and a key or a move of the focus ends the wait.
 */
export function coverAfterFirstFrame(layer: HTMLElement, cover: () => Undo): Undo {
  if (!canWait(layer)) return cover();
  let uncover: Undo | undefined;

  function coverNow(): void {
    stopWaiting();
    uncover = cover();
  }

  function focusin(event: FocusEvent): void {
    const target = targetOf(event);
    if (!target || (layer.contains(target) && !isTextField(target))) return;
    coverNow();
    if (!target.closest("[inert]")) return;
    // Another library's menu, say, has given the focus back to its trigger.
    event.stopPropagation();
    focus(event.relatedTarget as HTMLElement | null);
  }

  const stopWaiting = cleanUpAll(
    afterPaint(coverNow),
    listen(windowOf(layer), { keydown: coverNow }, { capture: true }),
    listen(layer.getRootNode(), { focusin }, { capture: true }),
  );
  return cleanUpAll(stopWaiting, () => uncover?.());
}
