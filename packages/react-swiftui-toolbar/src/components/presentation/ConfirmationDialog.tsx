"use client";

import { forwardRef } from "react";
import { confirmationCode } from "./lazy.js";
import type { ConfirmationDialogProps } from "./types.js";
import { usePresenter } from "./usePresenter.js";

/** A choice of actions: a popover at its source. With no source it is an action sheet on `iphone`. */
export const ConfirmationDialog = /* @__PURE__ */ forwardRef<
  HTMLDivElement,
  ConfirmationDialogProps
>(function ConfirmationDialog(props, ref) {
  return usePresenter(confirmationCode, props, ref);
});
