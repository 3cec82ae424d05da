"use client";

import { forwardRef, type ComponentPropsWithoutRef } from "react";
import { classNames } from "../../foundation/dom/props.js";
import { expectStyles } from "../../foundation/settings/missing-styles.js";

export interface IgnoresSafeAreaProps extends ComponentPropsWithoutRef<"div"> {
  /**
   * The edges at which it extends under the bars. It does so at the top only if it comes first in
   * its parent, and at the bottom only if it comes last.
   * @default "all"
   */
  edges?: "all" | "top" | "bottom";
}

/** Extends a photo, a map or a header image under the bars. As a screen's only content, it fills it. */
export const IgnoresSafeArea = /* @__PURE__ */ forwardRef<HTMLDivElement, IgnoresSafeAreaProps>(
  function IgnoresSafeArea({ edges = "all", className, ...rest }, ref) {
    if (process.env.NODE_ENV !== "production") expectStyles("scrolling", "<IgnoresSafeArea>");
    return (
      <div data-edges={edges} {...rest} ref={ref} className={classNames("tb-bleed", className)} />
    );
  },
);
