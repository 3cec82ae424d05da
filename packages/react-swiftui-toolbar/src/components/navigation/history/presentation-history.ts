"use client";

import { createContext } from "react";
import type { ScreenStore } from "../../../bars/store/store.js";

/** Gives an open presentation an entry in the browser's history. Returns a function that removes it. */
export type PresentationHistory = (requestClose: () => void) => () => void;

/** Identifies the outermost stack with `history`, by the store of its root screen. */
export const HistoryOwnerContext = /* @__PURE__ */ createContext<ScreenStore | null>(null);
