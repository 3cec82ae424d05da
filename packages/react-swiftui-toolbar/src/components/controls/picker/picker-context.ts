"use client";

import { createContext } from "react";

export interface PickerState {
  value: unknown;
  choose: (value: unknown) => void;
  /** Where the chosen option shows its title in the button of a menu picker. */
  valueSlot: HTMLElement | null;
}

export const PickerContext = /* @__PURE__ */ createContext<PickerState | null>(null);
