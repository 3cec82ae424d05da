import { useCallback, useEffect, useMemo, useRef, useState, type RefObject } from "react";
import { activeElementNear, focus } from "../dom/focus.js";
import { useStableCallback } from "../dom/hooks.js";
import { standInFor } from "../registry/stand-in.js";
import type { ScreenStore } from "../registry/store.js";
import type { ButtonClaim, Sidebar } from "./contexts.js";

/** The state that the sidebar buttons share. The focus follows the button from column to column. */
export function useSidebar(
  rootRef: RefObject<HTMLElement | null>,
  store: ScreenStore | undefined,
  isShown: boolean,
  setShown: (isShown: boolean) => void,
): Sidebar {
  const [claims, setClaims] = useState<ButtonClaim[]>([]);
  const hadFocus = useRef(false);

  const claim = useCallback((added: ButtonClaim) => {
    setClaims((all) => [...all, added]);
    return () => setClaims((all) => all.filter((each) => each !== added));
  }, []);

  const toggle = useStableCallback(() => {
    const root = rootRef.current;
    hadFocus.current = !!root && !!activeElementNear(root)?.matches("[data-sidebar-button]");
    setShown(!isShown);
  });

  useEffect(() => {
    if (!hadFocus.current) return;
    hadFocus.current = false;
    // By the next frame the layout has put the other column's button into its bar.
    const frame = requestAnimationFrame(() => {
      const button = rootRef.current?.querySelector<HTMLElement>(
        "[data-sidebar-button]:not([inert] *)",
      );
      if (button) focus(standInFor(button));
    });
    return () => cancelAnimationFrame(frame);
  }, [rootRef, isShown]);

  return useMemo(
    () => ({ store, isShown, toggle, claims, claim }),
    [store, isShown, toggle, claims, claim],
  );
}
