import { flushSync } from "react-dom";
import { listen, prefersReducedMotion } from "../../../foundation/dom/elements.js";
import { activeElementNear, focus } from "../../../foundation/dom/focus.js";
import { targetOf } from "../../../foundation/dom/input.js";
import { focusableIn } from "../../../bars/store/markup.js";
import { cellOf, rowAround, rowsIn } from "../rows.js";
import { select } from "../selection.js";
import type { ListStore, ListValue, RowHandle } from "../store.js";

const COLLAPSE = { duration: 300, easing: "cubic-bezier(0.2, 0.9, 0.3, 1)" };

/** Asks the app to delete rows, and deselects those that it did. */
export function deleteRows(store: ListStore, values: ListValue[]): void {
  // Each call is committed, so that the next one gets a handler that has seen its effect.
  for (const value of values) flushSync(() => store.options().onDelete?.(value));
  const kept = new Set([...store.rows.values()].map(({ value }) => value));
  const deleted = new Set(values.filter((value) => !kept.has(value)));
  select(
    store,
    [...store.selection()].filter((value) => !deleted.has(value)),
  );
}

/** What takes the focus for a row: its content, or else its first button. */
export function focusTargetOf(row: RowHandle): HTMLElement | null {
  return focusableIn(cellOf(row))[0] ?? row.element.querySelector("button");
}

/** Closes the gap smoothly, if a row is gone by the next frame. A virtual list positions its own rows. */
function collapseIfRemoved(element: HTMLElement): void {
  const { offsetHeight, nextElementSibling: next, previousElementSibling: previous } = element;
  if (!element.animate || element.style.position || prefersReducedMotion(element)) return;
  requestAnimationFrame(() => {
    if (element.isConnected) return;
    const gap = [`${offsetHeight}px`, "0px"];
    if (next?.matches(".tb-list-row")) next.animate({ marginTop: gap }, COLLAPSE);
    else previous?.animate({ marginBottom: gap }, COLLAPSE);
  });
}

/** Animates a row's deletion, and passes its focus to the nearest row that remains. */
export function watchRemovals(list: HTMLElement, store: ListStore): () => void {
  store.onRemove = (row) => {
    const focused = activeElementNear(list);
    if (!row.element.contains(focused)) return;
    const rows = rowsIn(store, list);
    const index = rows.indexOf(row);
    const nearest = [...rows.slice(index + 1), ...rows.slice(0, index).reverse()];
    queueMicrotask(() => {
      const isLost = !focused?.isConnected && !activeElementNear(list)?.matches(":not(body)");
      const neighbour = nearest.find((each) => each.element.isConnected && focusTargetOf(each));
      if (isLost && neighbour) focus(focusTargetOf(neighbour));
    });
  };
  const stop = listen(list, {
    click(event) {
      const target = targetOf(event);
      const row = rowAround(store, target);
      if (row && target?.closest(".tb-swipe-actions,.tb-row-delete"))
        collapseIfRemoved(row.element);
    },
  });
  return () => {
    stop();
    store.onRemove = undefined;
  };
}
