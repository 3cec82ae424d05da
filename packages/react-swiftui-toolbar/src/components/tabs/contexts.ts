"use client";

import { createContext } from "react";
import type { TabRegistry } from "./tab-registry.js";

export interface TabViewState {
  registry: TabRegistry;
  /** The id of the tab that has each value, once the tabs have mounted. */
  ids: Map<string, string> | undefined;
  /** The current tab's value. `undefined` means the first tab, before that is known. */
  selected: string | null | undefined;
}

export const TabViewContext = /* @__PURE__ */ createContext<TabViewState | null>(null);
