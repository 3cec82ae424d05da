"use client";

import type { ReactElement } from "react";
import { Presence } from "../modal/Presence.js";
import { warmUpPanels } from "../modal/warm-up.js";
import type { AlertProps, ViewProps } from "../types.js";
import { DialogPanel } from "./DialogPanel.js";

export function View({ props, ...state }: ViewProps<AlertProps>): ReactElement {
  return (
    <Presence {...state}>
      <DialogPanel {...props} form="centred" isAlert />
    </Presence>
  );
}

warmUpPanels(<DialogPanel title="Title" form="centred" isAlert />);
