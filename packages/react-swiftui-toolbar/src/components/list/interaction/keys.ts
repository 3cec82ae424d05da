import { listen } from "../../../foundation/dom/elements.js";
import { focus } from "../../../foundation/dom/focus.js";
import { targetOf } from "../../../foundation/dom/input.js";
import { asDefaultAction } from "../../../foundation/dom/keys.js";
import type { ListLabels } from "../../../foundation/settings/labels/list.js";
import { shortcutsOf } from "../../../foundation/shortcuts/match.js";
import { cellOf, hasValue, rowAround, rowsIn } from "../rows.js";
import { extendSelection, select, selectableRows, selectOnly, selectsAlone } from "../selection.js";
import type { ListStore, RowHandle } from "../store.js";
import { deleteRows, focusTargetOf } from "./delete.js";
import { listedSelection } from "./listed.js";
import { stepRow } from "./move.js";

const STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };

function destinationOf(rows: RowHandle[], row: RowHandle, key: string): RowHandle | undefined {
  const index = rows.indexOf(row);
  if (key === "Home") return rows.find(focusTargetOf);
  if (key === "End") return rows.findLast(focusTargetOf);
  if (key === "ArrowUp") return rows.slice(0, index).findLast(focusTargetOf);
  return rows.slice(index + 1).find(focusTargetOf);
}

/** Moves the Tab stop off a row that is hidden without a render of the list. */
export function watchTabStop(list: HTMLElement, store: ListStore): () => void {
  const observer = new MutationObserver(store.keepTabStop);
  observer.observe(list, { subtree: true, attributeFilter: ["hidden"] });
  store.keepTabStop();
  return () => observer.disconnect();
}

/** The keys of a list's rows. Those of a field or a control inside a row are left alone. */
export function watchKeys(list: HTMLElement, store: ListStore, labels: ListLabels): () => void {
  function moveFocus(row: RowHandle, { key, shiftKey }: KeyboardEvent): void {
    const canSelect = !!store.options().setSelection;
    const to = destinationOf(rowsIn(store, list), row, key);
    if (!to) return;
    focus(focusTargetOf(to));
    to.element.scrollIntoView?.({ block: "nearest" });
    if (!canSelect || !hasValue(to) || !selectableRows(store, list).includes(to)) return;
    if (shiftKey) extendSelection(store, list, row.value, to.value);
    else if (selectsAlone(store, to)) selectOnly(store, to);
    else store.anchor = undefined;
  }

  /** Returns whether the key meant anything. */
  function act(row: RowHandle, target: HTMLElement, event: KeyboardEvent): boolean {
    const { key, metaKey, ctrlKey, repeat } = event;
    const { onDelete, setSelection } = store.options();
    const selection = store.selection();
    if (metaKey || ctrlKey) {
      if (!setSelection || !shortcutsOf(event).some((each) => each.key === "a")) return false;
      select(store, [...selection, ...selectableRows(store, list).map(({ value }) => value)]);
    } else if (/^(Arrow(Up|Down)|Home|End)$/.test(key)) moveFocus(row, event);
    else if (/^(Delete|Backspace)$/.test(key) && onDelete && hasValue(row)) {
      if (!repeat)
        deleteRows(store, selection.has(row.value) ? listedSelection(list, store) : [row.value]);
    } else if (/^( |Enter)$/.test(key) && target.matches("[role]:not(button)")) {
      if (!repeat) target.click();
    } else return false;
    return true;
  }

  const onRowKey = asDefaultAction((event) => {
    const target = targetOf(event);
    const row = rowAround(store, target);
    if (!row || event.altKey || target?.parentElement !== row.element) return;
    if (act(row, target, event)) event.preventDefault();
  });

  return listen(list, {
    keydown(event) {
      const target = targetOf(event);
      const row = rowAround(store, target);
      if (!row || !target) return;
      const step = STEPS[event.key];
      const moves = event.altKey ? target === cellOf(row) : target.matches(".tb-row-handle");
      // These come before the menu button's own handler, which would open on Arrow Down.
      if (step && moves && hasValue(row) && store.options().onMove) {
        event.preventDefault();
        stepRow(store, row, step, labels);
      } else if (step && target.matches(".tb-row-menu")) {
        event.preventDefault();
        moveFocus(row, event);
      } else onRowKey(event);
    },
    focusin(event) {
      const row = rowAround(store, targetOf(event));
      if (hasValue(row) && store.options().setSelection) store.setTabStop(row.value);
    },
  });
}
