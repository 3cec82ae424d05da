"use client";

import { useContext, useMemo } from "react";
import {
  UNSAFE_DataRouterContext as DataRouterContext,
  useInRouterContext,
  useLocation,
  useNavigate,
  useNavigationType,
  type DataRouter,
} from "react-router";
import { createRouterStack } from "../createRouterStack.js";
import type { RouterAdapter } from "../types.js";
import { missingRouter } from "./missing-router.js";
import { useEntryIndex } from "./useEntryIndex.js";

export type { RouterStackProps } from "../types.js";

/** The index that a browser or hash router has stored, unless the browser has moved on since. */
function storedIndexOf(key: string): number | undefined {
  const state = globalThis.history?.state as { key?: string; idx?: number } | null | undefined;
  return (state?.key ?? "default") === key && Number.isInteger(state?.idx) ? state?.idx : undefined;
}

/** A page that React has yet to render, as when it suspends, has its entry already. */
function countEntriesAfter(storedIndex: number | undefined): number {
  const { idx = 0 } = (history.state ?? {}) as { idx?: number };
  return storedIndex === undefined ? 0 : Math.max(0, idx - storedIndex);
}

/** Starts a navigation, and resolves with whether it has left the entry. Only a data router blocks. */
function attempt(router: DataRouter | undefined, start: () => unknown): Promise<boolean> {
  return new Promise((resolve) => {
    const from = router?.state.location;
    const unsubscribe = router?.subscribe(({ location, blockers }) => {
      const isBlocked = [...blockers.values()].some(({ state }) => state === "blocked");
      if (location === from && !isBlocked) return;
      unsubscribe?.();
      resolve(location.key !== from?.key);
    });
    start();
  });
}

function useReactRouter(): RouterAdapter {
  if (!useInRouterContext()) {
    throw missingRouter("react-router", "Render it in a layout route, around the <Outlet>.");
  }
  const { pathname, hash, key } = useLocation();
  const action: string = useNavigationType();
  const navigate = useNavigate();
  // The public hooks for a data router's state throw under <BrowserRouter>.
  const router = useContext(DataRouterContext)?.router;

  const isFragmentLink = key === "default" && !!hash;
  const step = action === "REPLACE" ? 0 : action === "PUSH" || isFragmentLink ? 1 : -1;
  const entryKey = key === "default" ? pathname + hash : key;
  // Kept, since it cannot be read once the browser has moved on.
  const storedIndex = useMemo(() => storedIndexOf(key), [key]);
  const index = useEntryIndex(entryKey, storedIndexOf(key), step);
  const go = (delta: number): Promise<boolean> =>
    attempt(router, () => navigate(delta - countEntriesAfter(storedIndex)));
  return {
    pathname,
    replace: (to) => attempt(router, () => navigate(to, { replace: true })),
    history: { index, key: entryKey, go },
  };
}

/**
 * Turns a router's pages into a stack. Render it in a layout, around the outlet, and import it from
 * `react-swiftui-toolbar/react-router`, `/tanstack-router` or `/next`.
 */
export const RouterStack = /* @__PURE__ */ createRouterStack(useReactRouter);
