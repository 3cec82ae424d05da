"use client";

import { forwardRef, type ComponentPropsWithoutRef } from "react";
import { classNames } from "../../foundation/dom/props.js";
import { DATA_SEPARATES, protocolProps } from "../../foundation/protocol.js";
import { AsItem } from "../../bars/store/ItemHost.js";

export type SpacerProps = Omit<ComponentPropsWithoutRef<"span">, "children">;

/** Takes a share of the free space in its row, and ends a capsule. */
export const Spacer = /* @__PURE__ */ forwardRef<HTMLSpanElement, SpacerProps>(function Spacer(
  { className, ...rest },
  ref,
) {
  return (
    <AsItem>
      <span
        {...protocolProps({ [DATA_SEPARATES]: "flexible" })}
        {...rest}
        ref={ref}
        className={classNames("tb-spacer", className)}
      />
    </AsItem>
  );
});
