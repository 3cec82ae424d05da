"use client";

import type { ReactElement, ReactNode } from "react";
import { Presence } from "../modal/Presence.js";
import type { SheetProps, ViewProps } from "../types.js";
import { SheetPanel } from "./SheetPanel.js";

export interface SheetViewProps extends Omit<SheetProps, "item" | "onItemChange" | "children"> {
  isCover?: boolean;
  children?: ReactNode;
}

export function View({ props, ...state }: ViewProps<SheetViewProps>): ReactElement {
  return (
    <Presence {...state}>
      <SheetPanel {...props} />
    </Presence>
  );
}
