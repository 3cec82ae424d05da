"use client";

import { usePathname, useRouter, useSelectedLayoutSegments } from "next/navigation.js";
import { useEffect, useRef, useTransition } from "react";
import { createRouterStack } from "../createRouterStack.js";
import type { RouterAdapter } from "../types.js";
import { missingRouter } from "./missing-router.js";

export type { RouterStackProps } from "../types.js";

/** Next says that a navigation is over only through its transition. A redirect may have undone it. */
function useReplace(pathname: string): RouterAdapter["replace"] {
  const router = useRouter();
  const [isPending, startTransition] = useTransition();
  const onEnd = useRef<(reached: string) => void>(undefined);
  useEffect(() => {
    if (!isPending) onEnd.current?.(pathname);
  }, [isPending, pathname]);
  return (to) =>
    new Promise((resolve) => {
      onEnd.current = (reached) => resolve(reached !== pathname);
      startTransition(() => router.replace(to));
    });
}

function useAppRouter(): RouterAdapter {
  const pathname = usePathname();
  // This re-renders on a change of query too. `useSearchParams` would end static rendering.
  const segments = useSelectedLayoutSegments();
  if (pathname === null || segments === null) {
    throw missingRouter("next", "Render it in a layout of the App Router, around its children.");
  }
  return { pathname, replace: useReplace(pathname) };
}

/** Turns the pages of Next's App Router into a stack. Render it in a layout, around its children. */
export const RouterStack = /* @__PURE__ */ createRouterStack(useAppRouter);
