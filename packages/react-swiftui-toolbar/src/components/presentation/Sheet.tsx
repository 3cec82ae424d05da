"use client";

import { forwardRef, type ReactElement, type RefAttributes } from "react";
import type { SheetProps } from "./types.js";
import { useSheetPresenter } from "./useSheetPresenter.js";

/** A screen over the current one: from the bottom on `iphone`, and a card elsewhere. */
export const Sheet = /* @__PURE__ */ forwardRef<HTMLDivElement, SheetProps>(
  function Sheet(props, ref) {
    return useSheetPresenter(props, ref);
  },
) as <Item>(props: SheetProps<Item> & RefAttributes<HTMLDivElement>) => ReactElement | null;
