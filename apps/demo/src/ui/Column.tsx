import type { ReactElement, ReactNode } from "react";
import "./Column.css";

/** Fills the room between a screen's bars, so that a child with `flex: 1` takes what is left. */
export function Column({ children }: { children: ReactNode }): ReactElement {
  return <div className="ui-column">{children}</div>;
}
