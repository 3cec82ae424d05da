"use client";

import { createContext, type ReactNode } from "react";
import type { ScreenStore } from "../../bars/store/store.js";
import type { TitleDisplayMode } from "../../resolver/title.js";

export type Path = readonly unknown[];

/** Asks for a new path, made from the latest one. */
export type UpdatePath = (change: (path: Path) => Path) => void;

export const EMPTY_PATH: Path = [];

export const PathContext = /* @__PURE__ */ createContext(EMPTY_PATH);

/** Apart from the path, so that a push renders no link. */
export const UpdatePathContext = /* @__PURE__ */ createContext<UpdatePath | null>(null);

/** Whether the screen around it has been popped, and is mounted only while it slides away. */
export const IsPoppedContext = /* @__PURE__ */ createContext(false);

/** What a column of a split view hands to a stack that fills it. */
export interface Column {
  store: ScreenStore;
  isCovered: boolean;
  titleMode: () => TitleDisplayMode | undefined;
  /** The column's Back and sidebar button, for one of the stack's screens. */
  renderItems: (isRoot: boolean) => ReactNode;
}

export const ColumnContext = /* @__PURE__ */ createContext<Column | null>(null);
