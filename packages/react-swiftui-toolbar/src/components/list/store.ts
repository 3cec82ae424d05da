import { createEmitter } from "../../foundation/dom/emitter.js";
import { isShown } from "./rows.js";

export type ListValue = string | number;

/** A mounted row that can be pressed, selected, swiped or moved. */
export interface RowHandle {
  element: HTMLElement;
  value: ListValue | undefined;
  /** Renders its actions and their menu, which a row does without until they are first needed. */
  activate: () => void;
}

/** The list's latest props. */
export interface ListOptions {
  isEditing: boolean;
  /** Whether a press also selects a row that has an action of its own. */
  selectsActionRows: boolean;
  setSelection?: (selection: ListValue[]) => void;
  onDelete?: (value: ListValue) => void;
  onMove?: (value: ListValue, toIndex: number) => void;
}

/** What a list shares with its rows outside React, so that a change renders only the rows it affects. */
export interface ListStore {
  options: () => ListOptions;
  rows: ReadonlyMap<Element, RowHandle>;
  selection: () => ReadonlySet<ListValue>;
  /** In a selectable list, the one row that Tab reaches. */
  tabStop: () => ListValue | undefined;
  /** Where a range starts, and the selection that the range is added to. */
  anchor?: { value: ListValue; base: ListValue[] };
  /** Called for a row that is about to leave the page. */
  onRemove?: (row: RowHandle) => void;
  subscribe: (listener: () => void) => () => void;
  showSelection: (selection: readonly ListValue[]) => void;
  setTabStop: (value: ListValue | undefined) => void;
  /** Chooses another tab stop if that row is gone or hidden. */
  keepTabStop: () => void;
  /** A row that can only be pressed needs no code for gestures, and is not `isInteractive`. */
  register: (row: RowHandle, isInteractive: boolean) => () => void;
}

export function createListStore(
  initialSelection: readonly ListValue[],
  options: () => ListOptions,
  onFirstInteractiveRow: () => void,
): ListStore {
  const rows = new Map<Element, RowHandle>();
  const { subscribe, emit } = createEmitter();
  let selection = new Set(initialSelection);
  let tabStop: ListValue | undefined;
  let isCheckQueued = false;
  let hasInteractiveRow = false;

  // For rows that come and go without a render of the list, as in a virtual one.
  function queueTabStopCheck(): void {
    if (isCheckQueued) return;
    isCheckQueued = true;
    queueMicrotask(() => {
      isCheckQueued = false;
      store.keepTabStop();
    });
  }

  const store: ListStore = {
    options,
    rows,
    subscribe,
    selection: () => selection,
    tabStop: () => tabStop,
    showSelection(next) {
      selection = new Set(next);
      emit();
    },
    keepTabStop() {
      if (!options().setSelection) return;
      const mounted = [...rows.values()];
      if (tabStop !== undefined && mounted.some((row) => row.value === tabStop && isShown(row)))
        return;
      const values = mounted.filter(isShown).flatMap(({ value }) => value ?? []);
      store.setTabStop(values.find((value) => selection.has(value)) ?? values[0]);
    },
    setTabStop(value) {
      if (value === tabStop) return;
      tabStop = value;
      emit();
    },
    register(row, isInteractive) {
      if (isInteractive && !hasInteractiveRow) onFirstInteractiveRow();
      hasInteractiveRow ||= isInteractive;
      rows.set(row.element, row);
      queueTabStopCheck();
      return () => {
        store.onRemove?.(row);
        rows.delete(row.element);
        queueTabStopCheck();
      };
    },
  };
  return store;
}
