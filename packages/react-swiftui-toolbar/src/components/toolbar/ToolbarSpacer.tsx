"use client";

import { forwardRef } from "react";
import { DATA_SEPARATES, protocolProps } from "../../foundation/protocol.js";
import { Spacer, type SpacerProps } from "../controls/Spacer.js";
import { useDeclaredItem, type ToolbarItemProps } from "./ToolbarItem.js";

export interface ToolbarSpacerProps
  extends Pick<ToolbarItemProps, "placement" | "id" | "accessoryBarId">, Omit<SpacerProps, "id"> {
  /**
   * `flexible` takes a share of the free space; `fixed` is one gap wide.
   * @default "flexible"
   */
  size?: "flexible" | "fixed";
}

/** Space between items. It ends a capsule, and is a separator in More. */
export const ToolbarSpacer = /* @__PURE__ */ forwardRef<HTMLSpanElement, ToolbarSpacerProps>(
  function ToolbarSpacer({ placement, id, accessoryBarId, size = "flexible", ...rest }, ref) {
    const children = <Spacer {...rest} ref={ref} {...protocolProps({ [DATA_SEPARATES]: size })} />;
    return useDeclaredItem({ placement, id, accessoryBarId, children });
  },
);
