"use client";

import { useRef, type ReactElement } from "react";
import { classNames } from "../../../foundation/dom/props.js";
import { SHEET_LABELS } from "../../../foundation/settings/labels/presentation.js";
import { useLabels, usePlatform } from "../../../foundation/settings/settings.js";
import { usePresentation } from "../modal/context.js";
import { Panel } from "../modal/Panel.js";
import { PanelScreen } from "../modal/PanelScreen.js";
import { Presence } from "../modal/Presence.js";
import { warmUpPanels } from "../modal/warm-up.js";
import { usePopMotion } from "../modal/usePopMotion.js";
import { SheetPanel } from "../sheet/SheetPanel.js";
import type { PopoverProps, ViewProps } from "../types.js";
import { AnchorContext, useAnchor } from "./anchor.js";
import { PopoverFrame } from "./PopoverFrame.js";

type Props = ViewProps<PopoverProps>["props"];

function PopoverPanel({ className, children, ...rest }: Props): ReactElement {
  const { close } = usePresentation();
  const labels = useLabels(SHEET_LABELS);
  const panelRef = useRef<HTMLDivElement>(null);
  usePopMotion(panelRef, 0.5);
  return (
    <Panel
      aria-label={labels.sheet}
      data-form="popover"
      {...rest}
      className={classNames("tb-sheet", className)}
      panelRef={panelRef}
      Frame={PopoverFrame}
      modality={{ isModal: true, onCancel: close }}
    >
      <PanelScreen isNamed={!!(rest["aria-label"] ?? rest["aria-labelledby"])}>
        {children}
      </PanelScreen>
    </Panel>
  );
}

function PopoverOrSheet({
  anchor: given,
  detents = ["medium", "large"],
  ...rest
}: Props): ReactElement {
  const platform = usePlatform();
  const anchor = useAnchor(given, () => platform !== "iphone");
  if (!anchor) return <SheetPanel {...rest} detents={detents} />;
  return (
    <AnchorContext.Provider value={anchor}>
      <PopoverPanel {...rest} />
    </AnchorContext.Provider>
  );
}

export function View({ props, ...state }: ViewProps<PopoverProps>): ReactElement {
  return (
    <Presence {...state}>
      <PopoverOrSheet {...props} />
    </Presence>
  );
}

warmUpPanels(<PopoverOrSheet />, <PopoverPanel />);
