import { windowOf } from "../../../foundation/dom/elements.js";
import type { Undo } from "../../../foundation/layer/ref-counted.js";

/** Keeps `change` applied to the elements that `find` returns as the page outside a layer changes. */
export function applyWhileFound(
  layer: HTMLElement,
  find: () => HTMLElement[],
  change: (element: HTMLElement) => Undo,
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
  refresh();
  for (const root of [layer.ownerDocument, layer.getRootNode()]) {
    observer.observe(root, { childList: true, subtree: true });
  }
  return () => {
    observer.disconnect();
    if (frame) view.cancelAnimationFrame(frame);
    applyTo([]);
  };
}
