"use client";

import { useContext, useSyncExternalStore } from "react";
import { subscribeToNothing } from "../../foundation/dom/hooks.js";
import { ScreenContext } from "../store/contexts.js";
import { useIsScreenActive } from "../store/screen-state.js";
import { isInDocument } from "./scrollport.js";

/**
 * The scrolling element of the nearest screen, for a virtual list. It is `null` in the first render.
 * With `scroll="document"` it is `document.documentElement` while the screen is in front.
 */
export function useScrollContainer(): HTMLElement | null {
  const store = useContext(ScreenContext);
  const scroller = useSyncExternalStore(
    store?.laidOut.subscribe ?? subscribeToNothing,
    () => store?.elements?.scroller ?? null,
    () => null,
  );
  // By the context and not by `scrollportOf`, which knows of a push only after its commit.
  const isPage = !!scroller?.parentElement && isInDocument(scroller.parentElement);
  const isActive = useIsScreenActive(isPage);
  return isPage && isActive ? scroller.ownerDocument.documentElement : scroller;
}
