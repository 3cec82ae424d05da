"use client";

import { createContext, useContext } from "react";

/** One presentation, from its opening until it has animated out. */
export interface Presentation {
  isOpen: boolean;
  /** Counts the openings, since one may begin before the last has animated out. */
  opening: number;
  /** Asks the owner to close it. */
  close: () => void;
  onExited: () => void;
  /** Marks the place where it is declared. */
  origin: HTMLElement;
  /** The control that was used to open it. */
  opener: HTMLElement | undefined;
  layer: HTMLElement;
  backdrop: HTMLElement;
  /** The part of the layer that the on-screen keyboard leaves free. */
  stage: HTMLElement;
}

export const PresentationContext = /* @__PURE__ */ createContext<Presentation | null>(null);

/** For the parts inside a `Presence`. */
export function usePresentation(): Presentation {
  return useContext(PresentationContext) as Presentation;
}
