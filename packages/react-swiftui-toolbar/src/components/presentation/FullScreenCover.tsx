"use client";

import { forwardRef, type ReactElement, type RefAttributes } from "react";
import type { FullScreenCoverProps } from "./types.js";
import { useSheetPresenter } from "./useSheetPresenter.js";

/** A screen that covers the current one from edge to edge. It cannot be dragged. */
export const FullScreenCover = /* @__PURE__ */ forwardRef<HTMLDivElement, FullScreenCoverProps>(
  function FullScreenCover(props, ref) {
    return useSheetPresenter({ ...props, isCover: true }, ref);
  },
) as <Item>(
  props: FullScreenCoverProps<Item> & RefAttributes<HTMLDivElement>,
) => ReactElement | null;
