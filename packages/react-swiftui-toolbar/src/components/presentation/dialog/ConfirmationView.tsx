"use client";

import { useState, type ReactElement } from "react";
import { usePlatform } from "../../../foundation/settings/settings.js";
import { usePresentation } from "../modal/context.js";
import { Presence } from "../modal/Presence.js";
import { warmUpPanels } from "../modal/warm-up.js";
import { AnchorContext, useAnchor } from "../popover/anchor.js";
import { PopoverFrame } from "../popover/PopoverFrame.js";
import type { ConfirmationDialogProps, ViewProps } from "../types.js";
import { DialogPanel } from "./DialogPanel.js";

type Props = ViewProps<ConfirmationDialogProps>;

/** The least height worth opening in, as a part of the stage's. */
const LEAST_SPACE = 0.3;

/** A source may fill a phone's screen, as a photo or the scroller does, or have left it. */
function hasSpaceAt(source: HTMLElement, stage: HTMLElement): boolean {
  const { top, bottom, height } = source.getBoundingClientRect();
  const area = stage.getBoundingClientRect();
  const isInView = height > 0 && bottom > area.top && top < area.bottom;
  return isInView && Math.max(top - area.top, area.bottom - bottom) > area.height * LEAST_SPACE;
}

function Confirmation({ anchor: given, ...rest }: Props["props"]): ReactElement {
  const { stage } = usePresentation();
  const [platform] = useState(usePlatform());
  const anchor = useAnchor(given, (source) => platform !== "iphone" || hasSpaceAt(source, stage));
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
