"use client";

import { useState, type ReactElement } from "react";
import { usePlatform } from "../../../foundation/settings/settings.js";
import { Presence } from "../modal/Presence.js";
import { warmUpPanels } from "../modal/warm-up.js";
import { AnchorContext, useAnchor } from "../popover/anchor.js";
import { PopoverFrame } from "../popover/PopoverFrame.js";
import type { ConfirmationDialogProps, ViewProps } from "../types.js";
import { DialogPanel } from "./DialogPanel.js";

type Props = ViewProps<ConfirmationDialogProps>;

function Confirmation({ anchor: given, ...rest }: Props["props"]): ReactElement {
  const anchor = useAnchor(given);
  const [platform] = useState(usePlatform());
  if (!anchor)
    return <DialogPanel {...rest} form={platform === "iphone" ? "actions" : "centred"} />;
  return (
    <AnchorContext.Provider value={anchor}>
      <DialogPanel {...rest} form="popover" Frame={PopoverFrame} />
    </AnchorContext.Provider>
  );
}

export function View({ props, ...state }: Props): ReactElement {
  return (
    <Presence {...state}>
      <Confirmation {...props} />
    </Presence>
  );
}

warmUpPanels(<Confirmation title="Title" />);
