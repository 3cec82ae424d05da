"use client";

import { forwardRef } from "react";
import { alertCode } from "./lazy.js";
import type { AlertProps } from "./types.js";
import { usePresenter } from "./usePresenter.js";

/** A centred message that needs an answer. With no buttons of its own it has OK. */
export const Alert = /* @__PURE__ */ forwardRef<HTMLDivElement, AlertProps>(
  function Alert(props, ref) {
    return usePresenter(alertCode, props, ref);
  },
);
