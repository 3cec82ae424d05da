"use client";

import { forwardRef, type ReactNode } from "react";
import type { Detent, PresentationProps, SheetProps } from "../presentation/types.js";
import { usePresenter } from "../presentation/usePresenter.js";
import { inspectorCode } from "./lazy.js";

export interface InspectorProps extends PresentationProps {
  /**
   * The detents of the sheet that it is on `iphone`.
   * @default ["medium", "large"]
   */
  detents?: readonly Detent[];
  /**
   * Leaves the screen beneath that sheet usable: always, or up to and including a detent.
   * @default false
   */
  backgroundInteraction?: SheetProps["backgroundInteraction"];
  /** Its screen. */
  children?: ReactNode;
}

/** Details beside the screen that declares it: a trailing column, and a sheet on `iphone`. */
export const Inspector = /* @__PURE__ */ forwardRef<HTMLDivElement, InspectorProps>(
  function Inspector(props, ref) {
    return usePresenter(inspectorCode, props, ref);
  },
);
