import { flushSync } from "react-dom";
import { fillIn } from "../../../foundation/settings/labels/fill-in.js";
import type { ListLabels } from "../../../foundation/settings/labels/list.js";
import { announce } from "../announce.js";
import { hasValue, rowsIn, type ValueRow } from "../rows.js";
import type { ListStore, ListValue, RowHandle } from "../store.js";

export const groupOf = (element: Element): Element | null => element.closest(".tb-rows,.tb-list");

/** The mounted rows that a row can change places with, itself included. */
export function siblingsOf(store: ListStore, { element }: ValueRow): ValueRow[] {
  const group = groupOf(element);
  return (group ? rowsIn(store, group) : [])
    .filter(hasValue)
    .filter((row) => groupOf(row.element) === group);
}

export const VIRTUAL_ROW = "[aria-posinset],[data-index]";

export const isVirtual = ({ element }: RowHandle): boolean => element.matches(VIRTUAL_ROW);

/** A virtual list mounts only some rows, so theirs say where they are. */
export function indexOf({ element }: ValueRow, mountedIndex: number): number {
  const position = element.getAttribute("aria-posinset");
  return position ? Number(position) - 1 : Number(element.dataset.index ?? mountedIndex);
}

export function rowWith(store: ListStore, value: ListValue | undefined): ValueRow | undefined {
  return [...store.rows.values()].filter(hasValue).find((row) => row.value === value);
}

/** Asks the app to move a row, and announces it. */
export function moveRow(
  store: ListStore,
  row: ValueRow,
  toIndex: number,
  labels: ListLabels,
): void {
  const { element, value } = row;
  const name = element.querySelector(".tb-list-row-title")?.textContent ?? "";
  const count = element.getAttribute("aria-setsize") ?? siblingsOf(store, row).length;
  flushSync(() => store.options().onMove?.(value, toIndex));
  // The app may have refused.
  if (indexOf(row, siblingsOf(store, row).indexOf(row)) !== toIndex) return;
  announce(element, fillIn(labels.itemMoved, { name, position: toIndex + 1, count }));
}

/** The index that a row would get by one step up or down, if there is a row there. */
export function indexAfterStep(store: ListStore, row: ValueRow, step: number): number | undefined {
  const rows = siblingsOf(store, row);
  const index = rows.indexOf(row) + step;
  return rows[index] && indexOf(rows[index], index);
}

export function stepRow(store: ListStore, row: ValueRow, step: number, labels: ListLabels): void {
  const toIndex = indexAfterStep(store, row, step);
  if (toIndex === undefined) return;
  moveRow(store, row, toIndex, labels);
  row.element.scrollIntoView?.({ block: "nearest" });
}
