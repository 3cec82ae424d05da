"use client";

import { createContext } from "react";
import type { ListLabels } from "../../foundation/settings/labels/list.js";
import type { ListStore } from "./store.js";

/** What rows need of their list. It changes with the edit mode, and not with the selection. */
export interface ListState {
  store: ListStore;
  labels: ListLabels;
  isEditing: boolean;
  canSelect: boolean;
  canDelete: boolean;
  canMove: boolean;
  /** In a collapsed split view, what a selected link shows is out of sight, so it has no highlight. */
  highlightsLinks: boolean;
}

/** It is `null` in a form, whose rows are not list items. */
export const ListContext = /* @__PURE__ */ createContext<ListState | null>(null);
