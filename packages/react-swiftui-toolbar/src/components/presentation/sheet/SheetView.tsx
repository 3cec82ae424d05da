"use client";

import type { ReactElement } from "react";
import { PanelScreen } from "../modal/PanelScreen.js";
import { Presence } from "../modal/Presence.js";
import { warmUpPanels } from "../modal/warm-up.js";
import type { SheetViewProps, ViewProps } from "../types.js";
import { SheetPanel } from "./SheetPanel.js";

export function View({ props, ...state }: ViewProps<SheetViewProps>): ReactElement {
  return (
    <Presence {...state}>
      <SheetPanel {...props} />
    </Presence>
  );
}

warmUpPanels(<PanelScreen isNamed>{null}</PanelScreen>, <SheetPanel />);
