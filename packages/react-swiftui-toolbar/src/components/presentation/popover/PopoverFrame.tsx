"use client";

import * as Popover from "@radix-ui/react-popover";
import { useContext, type ReactElement } from "react";
import { ExistingElement } from "../../../foundation/layer/anchor.js";
import { EDGE_DISTANCE, keepInside } from "../../../foundation/layer/collisions.js";
import { usePresentation } from "../modal/context.js";
import type { FrameProps } from "../modal/Panel.js";
import { AnchorContext } from "./anchor.js";

/** A panel's dialog element, placed by Radix beside the anchor and inside the stage. */
export function PopoverFrame({ content }: { content: FrameProps }): ReactElement {
  const { stage } = usePresentation();
  const anchor = useContext(AnchorContext) ?? stage;
  return (
    <Popover.Root open>
      <Popover.Anchor asChild>
        <ExistingElement element={anchor} />
      </Popover.Anchor>
      <Popover.Content
        {...content}
        side={anchor.closest(".tb-foot") ? "top" : "bottom"}
        sideOffset={EDGE_DISTANCE}
        {...keepInside(stage)}
      />
    </Popover.Root>
  );
}
