"use client";

import { useContext, useMemo, type ReactElement, type ReactNode } from "react";
import { ScopeContext, type Scope } from "../../bars/store/contexts.js";
import { ListContext, type ListState } from "./context.js";
import { ControlRow } from "./ControlRow.js";

interface RowScopeProps {
  list: ListState | null;
  children?: ReactNode;
}

/** Makes rows of the controls beneath it. */
export function RowScope({ list, children }: RowScopeProps): ReactElement {
  const { disabled } = useContext(ScopeContext);
  const scope = useMemo((): Scope => ({ surface: "page", disabled, Row: ControlRow }), [disabled]);
  return (
    <ListContext.Provider value={list}>
      <ScopeContext.Provider value={scope}>{children}</ScopeContext.Provider>
    </ListContext.Provider>
  );
}
