import { listen } from "./elements.js";
import { targetOf } from "./input.js";

/** Whether the app has prevented a key. Radix prevents each Escape in a presentation beforehand. */
export function isPreventedByApp(event: KeyboardEvent): boolean {
  const isRadix = event.key === "Escape" && targetOf(event)?.closest(".tb-layer");
  return event.defaultPrevented && !isRadix;
}

/**
 * Makes a `keydown` listener for an element that acts as a default action does: after the app's
 * React handlers, which run at the root, and unless they prevent it.
 */
export function asDefaultAction(
  act: (event: KeyboardEvent) => void,
): (event: KeyboardEvent) => void {
  return (event) => {
    const keydown = (heard: Event): void => {
      if (heard !== event) return;
      const isLast =
        event.cancelBubble || (event.currentTarget as Node).nodeType === Node.DOCUMENT_NODE;
      if (isLast && !isPreventedByApp(event)) act(event);
    };
    for (const node of event.composedPath()) setTimeout(listen(node, { keydown }));
  };
}
