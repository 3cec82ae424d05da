import type { MouseEvent } from "react";
import { focus } from "../../foundation/dom/focus.js";
import { isDisabled } from "../../bars/store/markup.js";
import { cellOf, hasValue, rowAround, rowsIn, type ValueRow } from "./rows.js";
import type { ListStore, ListValue } from "./store.js";

/** Reports a selection, unless it is the current one. */
export function select(store: ListStore, values: Iterable<ListValue>): void {
  const next = [...new Set(values)];
  const current = store.selection();
  if (next.length === current.size && next.every((value) => current.has(value))) return;
  store.options().setSelection?.(next);
}

export function selectableRows(store: ListStore, list: Element): ValueRow[] {
  return rowsIn(store, list)
    .filter(hasValue)
    .filter((row) => !isDisabled(cellOf(row)));
}

export function selectOnly(store: ListStore, { value }: ValueRow): void {
  store.anchor = { value, base: [] };
  select(store, [value]);
}

function toggleSelected(store: ListStore, { value }: ValueRow): void {
  const base = [...store.selection()].filter((other) => other !== value);
  store.anchor = { value, base };
  select(store, store.selection().has(value) ? base : [...base, value]);
}

/** Selects the rows from the anchor to `to`. If a virtual list has unmounted the anchor, `from` is it. */
export function extendSelection(
  store: ListStore,
  list: Element,
  from: ListValue | undefined,
  to: ListValue,
): void {
  const values = selectableRows(store, list).map(({ value }) => value);
  const selection = store.selection();
  let { anchor } = store;
  // The app may have changed the selection since.
  if (!anchor || !values.includes(anchor.value) || !selection.has(anchor.value)) {
    const value = from !== undefined && values.includes(from) ? from : to;
    store.anchor = anchor = { value, base: [...selection] };
  }
  const ends = [values.indexOf(anchor.value), values.indexOf(to)];
  const range = values.slice(Math.min(...ends), Math.max(...ends) + 1);
  select(store, [...anchor.base.filter((value) => selection.has(value)), ...range]);
}

/** Whether a plain press or an arrow key selects a row. On a phone, a link only navigates. */
export function selectsAlone(store: ListStore, row: ValueRow): boolean {
  const { isEditing, selectsActionRows } = store.options();
  return !isEditing && (selectsActionRows || !cellOf(row).matches("a,button"));
}

/** Handles a click in a list before its row does, which it reaches only if it selects that row alone. */
export function selectByClick(store: ListStore, event: MouseEvent<HTMLElement>): void {
  const target = event.target as Element;
  const row = rowAround(store, target);
  const { isEditing, setSelection } = store.options();
  if (!setSelection || !hasValue(row)) return;
  const cell = cellOf(row);
  if (isDisabled(cell) || !(cell.contains(target) || (isEditing && target === row.element))) return;

  // On a link, these keys open a tab or a window.
  const hasKey = (event.shiftKey || event.metaKey || event.ctrlKey) && !cell.matches("a[href]");
  if (isEditing || hasKey) {
    event.preventDefault();
    event.stopPropagation();
    if (event.shiftKey) extendSelection(store, event.currentTarget, store.anchor?.value, row.value);
    else toggleSelected(store, row);
    // Safari does not focus a button that is clicked, and the arrow keys go on from here.
    focus(cell);
  } else if (selectsAlone(store, row)) selectOnly(store, row);
}
