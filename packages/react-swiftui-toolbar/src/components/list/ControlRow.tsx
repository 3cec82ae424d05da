"use client";

import { useContext, type ReactElement, type ReactNode } from "react";
import { ScopeProvider } from "../../bars/store/ScopeProvider.js";
import { ListContext } from "./context.js";

/** The row around a control or a field that is directly in a list or a form. */
export function ControlRow({ children }: { children?: ReactNode }): ReactElement {
  return (
    <div role={useContext(ListContext) ? "listitem" : undefined} className="tb-list-row">
      <ScopeProvider surface="row">{children}</ScopeProvider>
    </div>
  );
}
