"use client";

import { useContext } from "react";
import { warnOnce } from "../../foundation/settings/warn.js";
import { DismissContext } from "../../bars/store/contexts.js";

function dismissNothing(): void {
  if (process.env.NODE_ENV !== "production") {
    warnOnce(
      "useDismiss() has nothing to dismiss, because its component is in no sheet and no pushed " +
        "screen. Call it in a component inside one, not in the component that renders it.",
    );
  }
}

/** A function that closes the nearest sheet, or pops the nearest pushed screen. */
export function useDismiss(): () => void {
  return useContext(DismissContext) ?? dismissNothing;
}
