"use client";

import type { ReactElement } from "react";
import { Presence } from "../modal/Presence.js";
import type { SheetViewProps, ViewProps } from "../types.js";
import { SheetPanel } from "./SheetPanel.js";
import { warmUpSheet } from "./warm-up.js";

export function View({ props, ...state }: ViewProps<SheetViewProps>): ReactElement {
  return (
    <Presence {...state}>
      <SheetPanel {...props} />
    </Presence>
  );
}

warmUpSheet();
