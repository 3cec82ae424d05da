"use client";

import { useContext, useSyncExternalStore } from "react";
import { subscribeToNothing } from "../../foundation/dom/hooks.js";
import { ScreenContext } from "../store/contexts.js";

/** The scrolling element of the nearest screen, for a virtual list. It is `null` in the first render. */
export function useScrollContainer(): HTMLElement | null {
  const store = useContext(ScreenContext);
  return useSyncExternalStore(
    store?.laidOut.subscribe ?? subscribeToNothing,
    () => store?.elements?.scroller ?? null,
    () => null,
  );
}
