"use client";

import type { ReactElement, ReactNode } from "react";
import { ScopeProvider } from "../../bars/store/ScopeProvider.js";

interface MenuSourceProps {
  disabled?: boolean;
  children?: ReactNode;
}

/** The hidden controls that a menu's rows are read from. It belongs right after the menu's button. */
export function MenuSource({ disabled, children }: MenuSourceProps): ReactElement {
  return (
    <span className="tb-menu-source" hidden>
      <ScopeProvider surface="menu" disabled={disabled}>
        {children}
      </ScopeProvider>
    </span>
  );
}
