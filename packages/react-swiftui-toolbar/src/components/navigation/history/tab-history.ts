import { cleanUpAll } from "../../../foundation/dom/elements.js";
import { createEmitter } from "../../../foundation/dom/emitter.js";
import { DATA_TAB_VIEW } from "../../../foundation/protocol.js";
import type { Path } from "../contexts.js";
import type { HistoryStack } from "./history.js";
import { syncEntries } from "./sync-entries.js";

/** A path value as it is stored, so that Forward or a reload never gives it to another tab's stack. */
interface TabValue {
  tab: string;
  value: unknown;
}

interface SharedHistory {
  /** Each stack, and the value of its tab. */
  members: Map<HistoryStack, string>;
  update: () => void;
  disconnect: () => void;
}

const sharedByView = /* @__PURE__ */ new WeakMap<Element, SharedHistory>();

/** To the history, choosing another tab is then only a change of path. */
function shareHistory(view: HTMLElement): SharedHistory {
  const members: SharedHistory["members"] = new Map();
  const presentations = new Set<() => void>();
  const { emit, subscribe } = createEmitter();
  const current = (): [HistoryStack, string] | [] =>
    [...members].findLast(([stack]) => !stack.isInHiddenTab?.()) ?? [];

  function getPath(): Path {
    const [stack, tab] = current();
    return stack?.getPath().map((value) => ({ tab, value })) ?? [];
  }

  const disconnect = syncEntries({
    get root() {
      return current()[0]?.root ?? view;
    },
    get page() {
      return current()[0]?.page;
    },
    presentations,
    subscribe,
    getPath,
    updatePath(change) {
      const [stack, tab] = current();
      const path = change(getPath()) as (Partial<TabValue> | null)[];
      if (path.every((each) => each?.tab === tab))
        stack?.updatePath(() => path.map((each) => each?.value));
    },
  });

  function update(): void {
    presentations.clear();
    for (const close of current()[0]?.presentations ?? []) presentations.add(close);
    emit();
  }

  return { members, update, disconnect };
}

/**
 * The stacks of a tab view share one run of entries, which are those of the current tab. Returns a
 * function that disconnects the stack, or nothing if it is in no tab.
 */
export function joinTabs(stack: HistoryStack): (() => void) | undefined {
  const tabs: string[] = [];
  let view: HTMLElement | undefined;
  for (let node = stack.root.parentElement; node; node = node.parentElement) {
    if (node.matches(".tb-tab-panel")) tabs.unshift(node.dataset.tab ?? "");
    else if (tabs.length && node.matches(`[${DATA_TAB_VIEW}]`)) view = node;
  }
  if (!view) return;

  const shared = sharedByView.get(view) ?? shareHistory(view);
  sharedByView.set(view, shared);
  shared.members.set(stack, tabs.join("/"));
  shared.update();
  return cleanUpAll(stack.subscribe(shared.update), () => {
    shared.members.delete(stack);
    if (shared.members.size) return shared.update();
    shared.disconnect();
    sharedByView.delete(view);
  });
}
