import { useRef, type RefObject } from "react";
import { focus } from "../../../foundation/dom/focus.js";
import { useLayoutEffect } from "../../../foundation/dom/hooks.js";
import { DATA_ITEM } from "../../../foundation/protocol.js";

/** Scrolls to the keyboard's focus in an element. Under a pointer the list has to hold still. */
export function revealFocus(within: HTMLElement | null): void {
  within?.querySelector(":focus-visible")?.scrollIntoView?.({ block: "nearest" });
}

/**
 * A function that passes the focus from one item's button to another's, as soon as the first has
 * left the panel. Buttons are known by their `DATA_ITEM`.
 */
export function useFollowingFocus(
  panelRef: RefObject<HTMLElement | null>,
): (from: string, to: string) => void {
  const pending = useRef<{ from: HTMLElement | undefined; to: string }>(undefined);
  const buttonFor = (key: string): HTMLElement | undefined =>
    [...(panelRef.current?.querySelectorAll<HTMLElement>(`[${DATA_ITEM}]`) ?? [])].find(
      (button) => button.getAttribute(DATA_ITEM) === key,
    );

  useLayoutEffect(() => {
    if (!pending.current || pending.current.from?.isConnected) return;
    const button = buttonFor(pending.current.to);
    pending.current = undefined;
    focus(button ?? panelRef.current);
    revealFocus(panelRef.current);
  });

  return (from, to) => void (pending.current = { from: buttonFor(from), to });
}
