"use client";

import { createContext } from "react";
import type { ScreenStore } from "../../bars/store/store.js";

export type SplitViewColumn = "sidebar" | "content" | "detail";

/** The column around a component, from which a list takes its default look. */
export const ColumnNameContext = /* @__PURE__ */ createContext<SplitViewColumn | null>(null);

/** What a column's toolbar does about the sidebar button. */
export interface ButtonClaim {
  column: SplitViewColumn;
  removes: boolean;
}

/** What the sidebar buttons of all the columns share, so that one of them shows. */
export interface Sidebar {
  /** The sidebar column's, for an item that another column declares. None when a stack fills it. */
  store: ScreenStore | undefined;
  isShown: boolean;
  toggle: () => void;
  claims: ButtonClaim[];
  /** Returns how to withdraw the claim. */
  claim: (claim: ButtonClaim) => () => void;
}

/** There is none while the split view is one stack. */
export const SidebarContext = /* @__PURE__ */ createContext<Sidebar | null>(null);
