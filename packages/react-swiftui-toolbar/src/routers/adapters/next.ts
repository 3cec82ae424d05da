"use client";

import { usePathname, useRouter, useSelectedLayoutSegments } from "next/navigation.js";
import { createRouterStack } from "../createRouterStack.js";
import type { RouterAdapter } from "../types.js";
import { missingRouter } from "./missing-router.js";

export type { RouterStackProps } from "../types.js";

function useAppRouter(): RouterAdapter {
  const pathname = usePathname();
  // This re-renders on a change of query too. `useSearchParams` would end static rendering.
  const segments = useSelectedLayoutSegments();
  if (pathname === null || segments === null) {
    throw missingRouter("next", "Render it in a layout of the App Router, around its children.");
  }
  const router = useRouter();
  return { pathname, replace: (to) => router.replace(to) };
}

/** Turns the pages of Next's App Router into a stack. Render it in a layout, around its children. */
export const RouterStack = /* @__PURE__ */ createRouterStack(useAppRouter);
