"use client";

import { forwardRef } from "react";
import { BAR_NAMES, BARS } from "../../bars/bar/bar-table.js";
import { BarHost, type BarHostProps } from "../../bars/screen/BarHost.js";
import { MoreButton } from "./MoreButton.js";

export type ScreenProps = Omit<BarHostProps, "items">;

const MORE_BUTTONS = /* @__PURE__ */ BAR_NAMES.map(
  (bar) => BARS[bar].more && <MoreButton key={bar} bar={bar} isFallback />,
);

/** A bar host with a More button for each bar that has one. */
export const Screen = /* @__PURE__ */ forwardRef<HTMLDivElement, ScreenProps>(
  function Screen(props, ref) {
    return <BarHost {...props} ref={ref} items={MORE_BUTTONS} />;
  },
);
