"use client";

import { forwardRef, type ComponentPropsWithoutRef } from "react";
import { classNames } from "../../foundation/dom/props.js";
import { DATA_ROWS, protocolProps } from "../../foundation/protocol.js";
import { AsItem } from "../../bars/store/ItemHost.js";

export interface SectionProps extends ComponentPropsWithoutRef<"div"> {
  /** The heading over its rows. */
  title?: string;
}

/** Rows of a menu that belong together, set apart by separators. */
export const Section = /* @__PURE__ */ forwardRef<HTMLDivElement, SectionProps>(function Section(
  { title, className, ...rest },
  ref,
) {
  return (
    <AsItem>
      <div
        role="group"
        aria-label={title}
        {...protocolProps({ [DATA_ROWS]: "" })}
        {...rest}
        ref={ref}
        className={classNames("tb-group", className)}
      />
    </AsItem>
  );
});
