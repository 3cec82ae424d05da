import type { ListStore, ListValue, RowHandle } from "./store.js";

export type ValueRow = RowHandle & { value: ListValue };

export const hasValue = (row: RowHandle | undefined): row is ValueRow => row?.value !== undefined;

export function rowAround(store: ListStore, target: Element | undefined): RowHandle | undefined {
  const element = target?.closest(".tb-list-row");
  return element ? store.rows.get(element) : undefined;
}

/** The mounted rows in a list or a section, in their order on the page. */
export function rowsIn(store: ListStore, container: Element): RowHandle[] {
  return [...container.querySelectorAll(".tb-list-row:not([hidden])")].flatMap(
    (element) => store.rows.get(element) ?? [],
  );
}

export function partOf({ element }: RowHandle, selector: string): HTMLElement | undefined {
  return [...element.children].find((child) => child.matches(selector)) as HTMLElement | undefined;
}

/** The part of a row that holds its content, and is pressed. */
export const cellOf = (row: RowHandle): HTMLElement => partOf(row, ".tb-in-row") ?? row.element;
