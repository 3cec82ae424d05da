"use client";

import { createContext, useContext, useEffect } from "react";
import { useStableCallback } from "../../foundation/dom/hooks.js";
import { useNavigation } from "./useNavigation.js";

/** Returns whether there was anything to pop. */
export type PopToRoot = () => boolean;

/** The stacks and split views that a press on the current tab takes back to their roots. */
export const PopToRootContext = /* @__PURE__ */ createContext<Set<PopToRoot> | null>(null);

export function usePopToRoot(popToRoot: PopToRoot): void {
  const handlers = useContext(PopToRootContext);
  const handler = useStableCallback(popToRoot);
  useEffect(() => {
    handlers?.add(handler);
    return () => void handlers?.delete(handler);
  }, [handlers, handler]);
}

/** Registers the stack that it is rendered in. */
export function PopsToRoot(): null {
  const { path, popToRoot } = useNavigation();
  usePopToRoot(() => {
    popToRoot();
    return path.length > 0;
  });
  return null;
}
