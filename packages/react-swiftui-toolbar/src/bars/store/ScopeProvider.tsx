"use client";

import { useContext, useMemo, type ReactElement, type ReactNode } from "react";
import { ScopeContext, type Scope } from "./contexts.js";

interface ScopeProviderProps extends Partial<Scope> {
  children?: ReactNode;
}

/** A narrower scope than the one around the caller. What is disabled further out stays disabled. */
export function useInnerScope(own: Partial<Scope>): Scope {
  const outer = useContext(ScopeContext);
  const { surface = outer.surface, toolbar = outer.toolbar, placement = outer.placement } = own;
  const disabled = outer.disabled || own.disabled;
  const { isHidden } = own;
  return useMemo(
    () => ({ surface, toolbar, placement, disabled, isHidden }),
    [surface, toolbar, placement, disabled, isHidden],
  );
}

/** Narrows the scope of its children. */
export function ScopeProvider(props: ScopeProviderProps): ReactElement {
  return (
    <ScopeContext.Provider value={useInnerScope(props)}>{props.children}</ScopeContext.Provider>
  );
}
