import { useEffect } from "react";
import { listen } from "../../foundation/dom/elements.js";

/**
 * Closes a menu if the user moves on while its code is on the way, so that it does not open late.
 * `findTrigger` gives its element only during that wait.
 */
export function useCloseWhileLoading(
  findTrigger: () => Element | null | undefined | false,
  close: () => void,
): void {
  useEffect(() => {
    const trigger = findTrigger();
    if (!trigger) return;
    return listen(trigger.ownerDocument, {
      pointerdown: close,
      keydown: ({ key }) => /^(Escape|Tab)$/.test(key) && close(),
    });
  });
}
