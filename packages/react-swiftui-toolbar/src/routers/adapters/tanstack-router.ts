"use client";

import {
  useRouter,
  useRouterState,
  type AnyRouter,
  type RouterHistory,
  type ParsedLocation,
} from "@tanstack/react-router";
import { useEffect, useMemo, useState } from "react";
import { cleanUpAll, listen } from "../../foundation/dom/elements.js";
import { jumpTo } from "../../bars/screen/scrollport.js";
import type { ScrollMode } from "../../components/scrolling/useDocumentScroll.js";
import { createRouterStack } from "../createRouterStack.js";
import type { RouterAdapter } from "../types.js";
import { missingRouter } from "./missing-router.js";
import { useEntryIndex } from "./useEntryIndex.js";

export type { RouterStackProps } from "../types.js";

type Router = Omit<AnyRouter, "history"> & { history: RouterHistory };

/** The router's location changes when a navigation starts, and its matches when the page does. */
function useRenderedLocation(): ParsedLocation {
  const location = useRouterState({ select: (state) => state.location }) as ParsedLocation;
  const matches = useRouterState({ select: (state) => state.matches.map(({ id }) => id).join() });
  const isIdle = useRouterState({ select: (state) => state.status === "idle" });
  const [rendered, setRendered] = useState({ location, matches });
  if (matches === rendered.matches && (!isIdle || location === rendered.location)) {
    return rendered.location;
  }
  setRendered({ location, matches });
  return location;
}

/** Resolves with whether the next navigation leaves `from`. A blocker keeps the history where it is. */
function outcomeOf(router: Router, from: ParsedLocation, isTraversal: boolean): Promise<boolean> {
  return new Promise((resolve) => {
    const isAway = (): boolean => router.history.location.state.__TSR_key !== from.state.__TSR_key;
    const wasAway = isAway();
    const hasLeft = (): boolean => wasAway || isAway();
    const finish = (): void => {
      stop();
      resolve(hasLeft());
    };
    const checkBlockers = (): unknown => setTimeout(() => hasLeft() || finish());
    // In a traversal, the blockers run only once the browser has moved.
    const stop = cleanUpAll(
      router.subscribe("onResolved", finish),
      listen(window, { popstate: checkBlockers }),
    );
    if (!isTraversal) checkBlockers();
  });
}

/**
 * The router scrolls the window once a page has rendered, which may be after the stack has restored
 * or kept a position. Returns a function that stops undoing that.
 */
function undoWindowScrolling(router: Router): () => void {
  let top: number | undefined;
  return cleanUpAll(
    router.subscribe("onResolved", () => (top = scrollY)),
    // The router subscribed first. A fragment is its own to scroll to.
    router.subscribe("onRendered", ({ toLocation }) => {
      if (top !== undefined && !toLocation.hash) jumpTo(document.documentElement, top);
      top = undefined;
    }),
  );
}

/**
 * Whether a plain `<a href="#id">` made the current entry. The router gives that index 0, as it does
 * the first entry, but stores nothing there and makes up a new key on each visit.
 */
function isAtFragmentLink({ hash, state }: ParsedLocation): boolean {
  // A history in memory leaves the browser's address alone.
  if (!hash || state.__TSR_index || !globalThis.location?.hash) return false;
  return !(history.state as Partial<ParsedLocation["state"]> | null)?.__TSR_key;
}

function useTanStackRouter(scroll: ScrollMode): RouterAdapter {
  const router = useRouter({ warn: false }) as Router | null;
  if (!router) {
    throw missingRouter(
      "tanstack-router",
      "Render it in a route's component, around the <Outlet>.",
    );
  }
  useEffect(
    () => (scroll === "document" ? undoWindowScrolling(router) : undefined),
    [router, scroll],
  );
  const location = useRenderedLocation();
  const { pathname, href, state } = location;
  // Kept, since it cannot be read once the browser has moved on.
  const isFragmentLink = useMemo(() => isAtFragmentLink(location), [location]);
  const key = isFragmentLink ? href : (state.__TSR_key ?? "");
  const index = useEntryIndex(key, isFragmentLink ? undefined : state.__TSR_index, 1);

  const go = (delta: number): Promise<boolean> => {
    const outcome = outcomeOf(router, location, true);
    // A page that is still loading has its entry already.
    const pending = router.history.location.state.__TSR_index - state.__TSR_index;
    router.history.go(delta - Math.max(0, pending));
    return outcome;
  };
  return {
    pathname,
    replace(to) {
      void router.navigate({ href: to, replace: true });
      return outcomeOf(router, location, false);
    },
    history: { index, key, go },
  };
}

/** Turns the pages of TanStack Router into a stack. Render it in a route, around the `<Outlet>`. */
export const RouterStack = /* @__PURE__ */ createRouterStack(useTanStackRouter);
