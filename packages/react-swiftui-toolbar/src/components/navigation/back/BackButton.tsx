"use client";

import { forwardRef, type ComponentPropsWithoutRef } from "react";
import { DATA_BACK_ACTION, DATA_SWIPE_BACK, protocolProps } from "../../../foundation/protocol.js";
import type { ControlProps } from "../../controls/types.js";
import { BackItem } from "./BackItem.js";
import { useDismiss } from "../useDismiss.js";

export interface BackButtonProps extends ControlProps, ComponentPropsWithoutRef<"button"> {
  /** Renders the child element, such as a router's link, in place of a `<button>`. */
  asChild?: boolean;
}

/**
 * Back, for a page that a router drives, or in place of the stack's own. With neither `onClick`
 * nor `asChild` it dismisses its screen. In a stack with `history`, the browser's Back presses it.
 */
export const BackButton = /* @__PURE__ */ forwardRef<HTMLButtonElement, BackButtonProps>(
  function BackButton({ onClick, ...rest }, ref) {
    const dismiss = useDismiss();
    const dismisses = !onClick && !rest.asChild;
    return (
      <BackItem
        {...protocolProps({ [dismisses ? DATA_SWIPE_BACK : DATA_BACK_ACTION]: true })}
        {...rest}
        ref={ref}
        onClick={dismisses ? dismiss : onClick}
      />
    );
  },
);
