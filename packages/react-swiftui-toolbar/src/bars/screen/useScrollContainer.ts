"use client";

import { useContext, useSyncExternalStore } from "react";
import { subscribeToNothing } from "../../foundation/dom/hooks.js";
import { DATA_SCROLL } from "../../foundation/protocol.js";
import { ScreenContext } from "../store/contexts.js";
import { useIsScreenActive } from "../store/screen-state.js";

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
  const isInDocument = !!scroller?.matches(`[${DATA_SCROLL}=document]>*>*`);
  const isActive = useIsScreenActive(isInDocument);
  return scroller && isInDocument && isActive ? scroller.ownerDocument.documentElement : scroller;
}
