"use client";

import { createContext, useContext, type ReactElement, type ReactNode } from "react";
import { ScreenStateContext, type ScreenState } from "./contexts.js";

interface ScreenStateProviderProps {
  state: ScreenState;
  children?: ReactNode;
}

/** Deactivates everything beneath it, unless `state` is active. It never reactivates anything. */
export function ScreenStateProvider({ state, children }: ScreenStateProviderProps): ReactElement {
  const outer = useContext(ScreenStateContext);
  const value = state === "active" || outer === "hidden" || outer === "leaving" ? outer : state;
  return <ScreenStateContext.Provider value={value}>{children}</ScreenStateContext.Provider>;
}

const NeverProvidedContext = /* @__PURE__ */ createContext<ScreenState>("active");

/**
 * Whether the screen around a component is active. While `isNeeded` is false it returns true and
 * does not subscribe, so that a push re-renders only the components that use the answer.
 */
export function useIsScreenActive(isNeeded = true): boolean {
  return useContext(isNeeded ? ScreenStateContext : NeverProvidedContext) === "active";
}
