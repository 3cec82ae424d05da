"use client";

import { createContext, type ReactNode } from "react";
import type { ScreenStore } from "../../bars/store/store.js";
import type { TitleDisplayMode } from "../../resolver/title.js";

export type Path = readonly unknown[];

/** Asks for a new path, made from the latest one. */
export type UpdatePath = (change: (path: Path) => Path) => void;

export const EMPTY_PATH: Path = [];

export const PathContext = /* @__PURE__ */ createContext(EMPTY_PATH);

/** Separate from the path, so that a push re-renders no link. */
export const UpdatePathContext = /* @__PURE__ */ createContext<UpdatePath | null>(null);

/** What a column of a split view, or a tab, passes to a stack that fills it. */
export interface Column {
  /** The screen that such a stack is directly in. */
  store: ScreenStore | null;
  titleMode?: () => TitleDisplayMode | undefined;
  /** The column's Back and sidebar button, for one of the stack's screens. */
  renderItems: (isRoot: boolean) => ReactNode;
}

export const ColumnContext = /* @__PURE__ */ createContext<Column | null>(null);
