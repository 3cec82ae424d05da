"use client";

import { useContext, useMemo, type ReactElement, type ReactNode } from "react";
import { ScopeContext, type Scope } from "./contexts.js";

interface ScopeProviderProps extends Partial<Scope> {
  children?: ReactNode;
}

/** Narrows the scope of its children. What is disabled further out stays disabled. */
export function ScopeProvider({ children, ...own }: ScopeProviderProps): ReactElement {
  const outer = useContext(ScopeContext);
  const { surface = outer.surface, toolbar = outer.toolbar, placement = outer.placement } = own;
  const disabled = outer.disabled || own.disabled;
  const { isHidden } = own;
  const scope = useMemo(
    () => ({ surface, toolbar, placement, disabled, isHidden }),
    [surface, toolbar, placement, disabled, isHidden],
  );
  return <ScopeContext.Provider value={scope}>{children}</ScopeContext.Provider>;
}
