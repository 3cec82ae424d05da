"use client";

import { createContext, type Context } from "react";

/** Gives an open presentation an entry in the browser's history. Returns how to give it up. */
export type PresentationHistory = (requestClose: () => void) => () => void;

/** Provided by a stack with `history`, so that the browser's Back closes the top presentation. */
export const PresentationHistoryContext: Context<PresentationHistory | null> =
  /* @__PURE__ */ createContext<PresentationHistory | null>(null);
