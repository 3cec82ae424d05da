import { hasValue, rowsIn } from "../rows.js";
import type { ListStore, ListValue } from "../store.js";
import { groupOf, indexOf, isVirtual, VIRTUAL_ROW } from "./move.js";

/** What the mounted rows of a virtual list or section have told about it so far. */
interface Seen {
  size: number;
  valuesByIndex: Map<number, ListValue>;
}

interface Tracked {
  groups: WeakMap<Element, Seen>;
  /** Selected values whose rows have not shown since the list's rows changed. */
  doubted: Set<ListValue>;
}

// By store, since the watchers restart with the edit mode.
const trackedLists = /* @__PURE__ */ new WeakMap<ListStore, Tracked>();

/**
 * A virtual list unmounts a row whether it is scrolled out or filtered out. Only a filter makes the
 * list shorter, or puts another value at an index.
 */
function track(list: HTMLElement, store: ListStore): void {
  const rows = rowsIn(store, list).filter(hasValue).filter(isVirtual);
  if (!rows.length) return;
  const tracked: Tracked = trackedLists.get(store) ?? { groups: new WeakMap(), doubted: new Set() };
  trackedLists.set(store, tracked);
  for (const row of rows) {
    const group = groupOf(row.element) ?? list;
    const size = Number(row.element.getAttribute("aria-setsize"));
    const index = indexOf(row, 0);
    let seen = tracked.groups.get(group);
    if (!seen || size < seen.size || (seen.valuesByIndex.get(index) ?? row.value) !== row.value) {
      tracked.groups.set(group, (seen = { size, valuesByIndex: new Map() }));
      tracked.doubted = new Set(store.selection());
    }
    seen.size = size;
    seen.valuesByIndex.set(index, row.value);
  }
  for (const { value } of rows) tracked.doubted.delete(value);
}

/** Follows the rows of a virtual list, for `listedSelection`. */
export function watchListed(list: HTMLElement, store: ListStore): () => void {
  const update = (): void => {
    if (list.querySelector(VIRTUAL_ROW)) track(list, store);
  };
  const observer = new MutationObserver(update);
  observer.observe(list, {
    subtree: true,
    childList: true,
    attributeFilter: ["aria-setsize", "aria-posinset", "data-index"],
  });
  update();
  const unsubscribe = store.subscribe(() => {
    const doubted = trackedLists.get(store)?.doubted;
    doubted?.forEach((value) => store.selection().has(value) || doubted.delete(value));
  });
  return () => {
    observer.disconnect();
    unsubscribe();
  };
}

/** The selected values whose rows show, or are only scrolled out of a virtual list. */
export function listedSelection(list: HTMLElement, store: ListStore): ListValue[] {
  // An app that reuses its rows' elements for other values changes no attribute.
  track(list, store);
  const rows = rowsIn(store, list).filter(({ element }) => element.checkVisibility?.() ?? true);
  const shown = new Set(rows.map(({ value }) => value));
  const mounted = new Set([...store.rows.values()].map(({ value }) => value));
  const doubted = rows.some(isVirtual) ? trackedLists.get(store)?.doubted : undefined;
  return [...store.selection()].filter((value) =>
    mounted.has(value) ? shown.has(value) : doubted && !doubted.has(value),
  );
}
