import { cleanUpAll } from "../../../foundation/dom/elements.js";
import type { Path, UpdatePath } from "../contexts.js";
import { findBackAction, pressBackButton } from "./back-action.js";
import type { RouterPage } from "./page-guard.js";
import type { PresentationHistory } from "./presentation-history.js";
import { syncEntries } from "./sync-entries.js";
import { joinTabs } from "./tab-history.js";

export interface HistoryStack {
  root: HTMLElement;
  getPath: () => Path;
  updatePath: UpdatePath;
  /** What closes each open presentation, from the lowest to the top one. */
  presentations: Set<() => void>;
  /** Set if the pages are a router's. */
  page?: RouterPage;
  isInHiddenTab?: () => boolean;
  /** Reports a change of any of these. */
  subscribe: (listener: () => void) => () => void;
}

/** Inside another stack's history, each pushed screen is one more thing that Back closes. */
function joinOuter(stack: HistoryStack, outer: PresentationHistory): () => void {
  const releases: (() => void)[] = [];
  const popTo = (length: number): void => {
    // Of several steps back, only the first presses the button.
    const isFront = length === stack.getPath().length - 1;
    if (isFront ? pressBackButton(stack.root) : findBackAction(stack.root)) return;
    stack.updatePath((path) => path.slice(0, length));
  };
  const holdEntries = (count: number): void => {
    while (releases.length > count) releases.pop()?.();
    for (let index = releases.length; index < count; index++) {
      releases.push(outer(() => popTo(index)));
    }
  };
  const follow = (): void => holdEntries(stack.getPath().length);
  follow();
  return cleanUpAll(stack.subscribe(follow), () => holdEntries(0));
}

/** Connects a stack to the browser's Back and Forward. Returns a function that disconnects it. */
export function connectHistory(stack: HistoryStack, outer: PresentationHistory | null): () => void {
  return outer ? joinOuter(stack, outer) : (joinTabs(stack) ?? syncEntries(stack));
}
