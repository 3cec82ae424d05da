import type { ReactElement } from "react";
import { SHEET_TEXT } from "./words.ts";

const ICON_PATHS = {
  add: "M12 5v14M5 12h14",
  sort: "M4 7h16M7 12h10M10 17h4",
};

export function Icon({ name, slot }: { name: "add" | "sort"; slot?: string }): ReactElement {
  return (
    <svg data-icon-name={name} slot={slot} viewBox="0 0 24 24" width="24" height="24" aria-hidden>
      <path d={ICON_PATHS[name]} fill="none" stroke="currentColor" strokeWidth="2" />
    </svg>
  );
}

/** A button's title, whose first paint the browser reports. It does so only for a block. */
export function Timed({ children }: { children: string }): ReactElement {
  return (
    <span {...{ elementtiming: children }} style={{ display: "block" }}>
      {children}
    </span>
  );
}

export function Rows(): ReactElement {
  return (
    <div>
      {Array.from({ length: 50 }, (_, index) => (
        <div key={index} style={{ padding: "12px 16px", font: "17px/20px sans-serif" }}>
          Message {index + 1}
        </div>
      ))}
    </div>
  );
}

export function SheetContent(): ReactElement {
  return <p style={{ height: 300, margin: 0, padding: 16 }}>{SHEET_TEXT}</p>;
}
