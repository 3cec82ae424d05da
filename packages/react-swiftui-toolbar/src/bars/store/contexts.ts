"use client";

import { createContext, type ComponentType, type ReactNode } from "react";
import type { Placement } from "../../resolver/types.js";
import type { FrontScreens } from "./front-screens.js";
import type { ScreenStore } from "./store.js";
import type { ToolbarDeclaration } from "./types.js";

/** Where a control is declared. Directly in a `toolbar`, it makes an item of itself. */
export type Surface = "page" | "toolbar" | "bar" | "menu" | "dialog" | "row" | "swipe";

/** What a control learns from the things around it. Each screen resets it. */
export interface Scope {
  surface: Surface;
  toolbar?: ToolbarDeclaration;
  placement?: Placement;
  disabled?: boolean;
  /** Whether the toolbar around it has `hidden`. */
  isHidden?: boolean;
  /** Directly in a list or a form: what wraps each control to make a row of it. */
  Row?: ComponentType<{ children?: ReactNode }>;
}

export const PAGE_SCOPE: Scope = { surface: "page" };

export const ScopeContext = /* @__PURE__ */ createContext<Scope>(PAGE_SCOPE);

export const ScreenContext = /* @__PURE__ */ createContext<ScreenStore | null>(null);

/**
 * - `active`: the user can see and use it.
 * - `covered`: mounted but out of sight, as under a pushed screen or in a hidden column.
 * - `hidden`: in a tab that is not current, so its presentations are hidden too.
 * - `leaving`: popped or closed, and mounted only until it has animated out.
 */
export type ScreenState = "active" | "covered" | "hidden" | "leaving";

/** The state of the screen around a component. Set it with `ScreenStateProvider`. */
export const ScreenStateContext = /* @__PURE__ */ createContext<ScreenState>("active");

export interface EditMode {
  isEditing: boolean;
  setEditing: (isEditing: boolean) => void;
}

export const EditModeContext = /* @__PURE__ */ createContext<EditMode | null>(null);

/** Closes the nearest sheet, or pops the nearest pushed screen. */
export const DismissContext = /* @__PURE__ */ createContext<(() => void) | null>(null);

/** Whether screens are inside a sheet, a cover or a popover. */
export const InSheetContext = /* @__PURE__ */ createContext(false);

export const FrontScreensContext = /* @__PURE__ */ createContext<FrontScreens | null>(null);
