"use client";

import { forwardRef, type ComponentPropsWithoutRef } from "react";
import { AsItem } from "../../bars/store/ItemHost.js";
import { Control } from "./Control.js";
import type { ControlProps } from "./types.js";

export interface LinkProps extends ControlProps, ComponentPropsWithoutRef<"a"> {
  /** Renders the child element, such as a router's link, in place of an `<a>`. */
  asChild?: boolean;
}

/** A link that stays one in a bar and in a menu. */
export const Link = /* @__PURE__ */ forwardRef<HTMLAnchorElement, LinkProps>(
  function Link(props, ref) {
    return (
      <AsItem>
        <Control {...props} as="a" ref={ref} />
      </AsItem>
    );
  },
);
