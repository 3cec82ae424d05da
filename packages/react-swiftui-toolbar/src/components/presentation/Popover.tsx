"use client";

import { forwardRef } from "react";
import { popoverCode } from "./lazy.js";
import type { PopoverProps } from "./types.js";
import { usePresenter } from "./usePresenter.js";

/** A small screen beside a control. On `iphone` it is a sheet. */
export const Popover = /* @__PURE__ */ forwardRef<HTMLDivElement, PopoverProps>(
  function Popover(props, ref) {
    return usePresenter(popoverCode, props, ref);
  },
);
