"use client";

import { forwardRef, type ComponentPropsWithoutRef } from "react";
import { classNames } from "../../foundation/dom/props.js";
import { AsItem } from "../../bars/store/ItemHost.js";
import { labelKey, labelParts } from "./label-parts.js";
import type { ControlProps } from "./types.js";

export interface LabelProps
  extends Pick<ControlProps, "icon" | "labelStyle">, ComponentPropsWithoutRef<"span"> {}

/** An icon beside a title. As a control's child it means the same as the control's `icon`. */
export const Label = /* @__PURE__ */ forwardRef<HTMLSpanElement, LabelProps>(function Label(
  { icon, labelStyle, className, children, ...rest },
  ref,
) {
  return (
    <AsItem>
      <span key={labelKey(icon)} {...rest} ref={ref} className={classNames("tb-label", className)}>
        {labelParts(icon, children, labelStyle)}
      </span>
    </AsItem>
  );
});
