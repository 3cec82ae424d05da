import { cleanUpAll, windowOf } from "../../../foundation/dom/elements.js";
import { afterPaint } from "../../../foundation/dom/lazy.js";
import type { Undo } from "../../../foundation/layer/ref-counted.js";

/**
 * Keeps `change` applied to the elements that `find` returns as the page outside a layer changes.
 * The first search waits for the layer's first paint, and until then `initial` has the change.
 */
export function applyWhileFound(
  layer: HTMLElement,
  find: () => HTMLElement[],
  change: (element: HTMLElement) => Undo,
  initial: HTMLElement[] = [],
): Undo {
  const view = windowOf(layer);
  const changed = new Map<HTMLElement, Undo>();
  let frame = 0;

  function applyTo(elements: HTMLElement[]): void {
    const wanted = new Set(elements);
    for (const element of wanted) if (!changed.has(element)) changed.set(element, change(element));
    for (const [element, undo] of changed) {
      if (!wanted.has(element) && changed.delete(element)) undo();
    }
  }

  function refresh(): void {
    frame = 0;
    applyTo(find());
  }

  const observer = new MutationObserver((records) => {
    if (records.some(({ target }) => !layer.contains(target))) {
      frame ||= view.requestAnimationFrame(refresh);
    }
  });
  applyTo(initial);
  const cancelStart = afterPaint(() => {
    refresh();
    for (const root of [layer.ownerDocument, layer.getRootNode()]) {
      observer.observe(root, { childList: true, subtree: true });
    }
  });
  return cleanUpAll(cancelStart, () => {
    observer.disconnect();
    if (frame) view.cancelAnimationFrame(frame);
    applyTo([]);
  });
}
