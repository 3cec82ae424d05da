import { useSyncExternalStore } from "react";
import { subscribeToNothing } from "../../foundation/dom/hooks.js";
import type { ListState } from "./context.js";
import type { ListValue } from "./store.js";

export interface RowState {
  isSelectable: boolean;
  isSelected: boolean;
  /** Tab passes over it, since the arrow keys lead there from another row. */
  isSkipped: boolean;
}

const SELECTED = 1;
const TAB_STOP = 2;

/** A row's part in its list's selection. Only a selectable row subscribes. */
export function useRowState(list: ListState | null, value: ListValue | undefined): RowState {
  const store = list?.canSelect && value !== undefined ? list.store : undefined;
  const read = (): number => {
    if (!store || value === undefined) return TAB_STOP;
    return (
      (store.selection().has(value) ? SELECTED : 0) | (store.tabStop() === value ? TAB_STOP : 0)
    );
  };
  const flags = useSyncExternalStore(store?.subscribe ?? subscribeToNothing, read, read);
  return {
    isSelectable: !!store,
    isSelected: !!(flags & SELECTED),
    isSkipped: !(flags & TAB_STOP),
  };
}
