import type { ListStore, ListValue, RowHandle } from "./store.js";

export type ValueRow = RowHandle & { value: ListValue };

export const hasValue = (row: RowHandle | undefined): row is ValueRow => row?.value !== undefined;

export function rowAround(store: ListStore, target: Element | undefined): RowHandle | undefined {
  const element = target?.closest(".tb-list-row");
  return element ? store.rows.get(element) : undefined;
}

/** Whether neither a row nor its section is `hidden`. What hides the whole list does not count. */
export const isShown = ({ element }: RowHandle): boolean =>
  !element.closest("[hidden],.tb-list")?.matches(":not(.tb-list)");

/** The rows that a list or a section shows, in their order on the page. */
export function rowsIn(store: ListStore, container: Element): RowHandle[] {
  return [...container.querySelectorAll(".tb-list-row")]
    .flatMap((element) => store.rows.get(element) ?? [])
    .filter(isShown);
}

export function partOf({ element }: RowHandle, selector: string): HTMLElement | undefined {
  return [...element.children].find((child) => child.matches(selector)) as HTMLElement | undefined;
}

/** The part of a row that holds its content, and is pressed. */
export const cellOf = (row: RowHandle): HTMLElement => partOf(row, ".tb-in-row") ?? row.element;
