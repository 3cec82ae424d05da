"use client";

import * as Popover from "@radix-ui/react-popover";
import { useContext, useMemo, type CSSProperties, type ReactElement } from "react";
import { ExistingElement } from "../../../foundation/layer/anchor.js";
import { EDGE_DISTANCE, keepInside } from "../../../foundation/layer/collisions.js";
import { usePresentation } from "../modal/context.js";
import type { FrameProps } from "../modal/Panel.js";
import { AnchorContext } from "./anchor.js";

/** Where the anchor is along the panel: in its middle, unless a side of the stage has pushed it over. */
function anchorXOf(anchor: Element, stage: Element): string {
  const { left, right } = stage.getBoundingClientRect();
  const { x, width } = anchor.getBoundingClientRect();
  const center = x + width / 2;
  return `clamp(100% - ${right - EDGE_DISTANCE - center}px, 50%, ${center - left - EDGE_DISTANCE}px)`;
}

/** A panel's dialog element, placed by Radix beside the anchor and inside the stage. */
export function PopoverFrame({ content }: { content: FrameProps }): ReactElement {
  const { stage } = usePresentation();
  const anchor = useContext(AnchorContext) ?? stage;
  const anchorX = useMemo(() => anchorXOf(anchor, stage), [anchor, stage]);
  return (
    <Popover.Root open>
      <Popover.Anchor asChild>
        <ExistingElement element={anchor} />
      </Popover.Anchor>
      <Popover.Content
        {...content}
        style={{ "--_anchor-x": anchorX, ...content.style } as CSSProperties}
        side={anchor.closest(".tb-bottom-bars") ? "top" : "bottom"}
        sideOffset={EDGE_DISTANCE}
        {...keepInside(stage)}
      />
    </Popover.Root>
  );
}
