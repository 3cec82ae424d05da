import { useCallback, useEffect, useMemo, useRef, useState, type RefObject } from "react";
import { activeElementNear, focus } from "../../foundation/dom/focus.js";
import { useStableCallback } from "../../foundation/dom/hooks.js";
import { DATA_SIDEBAR_BUTTON } from "../../foundation/protocol.js";
import { visibleProxyFor } from "../../bars/store/visible-proxy.js";
import type { ScreenStore } from "../../bars/store/store.js";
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
    hadFocus.current = !!root && !!activeElementNear(root)?.matches(`[${DATA_SIDEBAR_BUTTON}]`);
    setShown(!isShown);
  });

  useEffect(() => {
    if (!hadFocus.current) return;
    hadFocus.current = false;
    // By the next frame the layout has put the other column's button into its bar.
    const frame = requestAnimationFrame(() => {
      const button = rootRef.current?.querySelector<HTMLElement>(`[${DATA_SIDEBAR_BUTTON}=active]`);
      if (button) focus(visibleProxyFor(button));
    });
    return () => cancelAnimationFrame(frame);
  }, [rootRef, isShown]);

  return useMemo(
    () => ({ store, isShown, toggle, claims, claim }),
    [store, isShown, toggle, claims, claim],
  );
}
