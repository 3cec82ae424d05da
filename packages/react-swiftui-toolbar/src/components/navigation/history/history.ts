import { flushSync } from "react-dom";
import { cleanUpAll, listen, windowOf } from "../../../foundation/dom/elements.js";
import type { Path, UpdatePath } from "../contexts.js";
import { createHistoryEntries, type Place } from "./history-entry.js";
import { isEqual } from "../path/is-equal.js";
import type { PresentationHistory } from "./presentation-history.js";

export interface HistoryStack {
  root: HTMLElement;
  getPath: () => Path;
  updatePath: UpdatePath;
  /** What closes each open presentation, from the lowest to the top one. */
  presentations: Set<() => void>;
  /** Reports a change of the path or of the presentations. */
  subscribe: (listener: () => void) => () => void;
}

/** How long an owner may take over a change before it counts as refused. */
const OWNER_MS = 150;
/** A traversal that the browser drops sends no event. */
const TRAVERSAL_MS = 1000;

const depthOf = ({ path, presentations }: Place): number => path.length + presentations;

function placeAt(depth: number, { path }: Place): Place {
  return { path: path.slice(0, depth), presentations: Math.max(0, depth - path.length) };
}

/** Makes a change, and ends every animation that it starts, a sheet's too. */
function withoutMotion(root: HTMLElement, change: () => void): void {
  const all = (): Animation[] => (root.getRootNode() as Partial<Document>).getAnimations?.() ?? [];
  const before = new Set(all());
  change();
  for (const animation of all()) {
    const hasEnd = animation.effect?.getComputedTiming().endTime !== Infinity;
    if (hasEnd && !before.has(animation)) animation.finish();
  }
}

/** Keeps one entry of the browser's history for each pushed screen and each open presentation. */
function keepEntries(stack: HistoryStack): () => void {
  const { root, presentations } = stack;
  const view = windowOf(root);
  const entries = createHistoryEntries(view.history, root.id);
  const shown = (): Place => ({ path: stack.getPath(), presentations: presentations.size });
  const page = (): string => view.location.pathname + view.location.hash.split("?")[0];
  // An entry of any other page is for the stack that a router is about to show there.
  const ownPages = new Set([page()]);
  let known: Place = { path: [], presentations: 0 };
  let isTraversing = false;
  let isConnected = true;
  let timer: number | undefined;

  function later(action: () => void, delay?: number): void {
    view.clearTimeout(timer);
    timer = view.setTimeout(action, delay);
  }

  function endTraversal(): void {
    isTraversing = false;
    record();
  }

  /** Brings the history to what the stack shows. */
  function record(mayGoBack = false): void {
    if (!isConnected || isTraversing) return;
    const place = shown();
    const entry = entries.read();
    const from = depthOf(entry ?? known);
    const to = depthOf(place);
    const stepsBack = Math.min(from - to, entries.countOwn(), view.history.length - 1);
    known = place;

    if (stepsBack > 0) {
      // The click that closed a sheet may be on a link, which has to be followed first.
      if (!mayGoBack) return later(() => record(true));
      isTraversing = true;
      later(endTraversal, TRAVERSAL_MS);
      view.history.go(-stepsBack);
    } else if (entry || to > from) {
      ownPages.add(page());
      const here = placeAt(Math.min(from, to), place);
      if (!isEqual(entry, here)) entries.replace(here);
      for (let depth = from + 1; depth <= to; depth++) entries.push(placeAt(depth, place));
    }
  }

  /** Asks the stack to show what the current entry holds. */
  function restore(): void {
    const entry = entries.read();
    if (!isConnected || !entry || !ownPages.has(page())) return;
    later(record, OWNER_MS);
    flushSync(() => {
      for (const close of [...presentations].slice(entry.presentations).reverse()) close();
      stack.updatePath(() => entry.path);
    });
  }

  // Not at once: this may be an effect, in which React cannot render.
  queueMicrotask(() => (entries.read() ? withoutMotion(root, restore) : record()));

  return cleanUpAll(
    stack.subscribe(() => queueMicrotask(() => isEqual(shown(), known) || record())),
    listen(view, {
      popstate({ hasUAVisualTransition }) {
        if (isTraversing) endTraversal();
        else if (hasUAVisualTransition) withoutMotion(root, restore);
        else restore();
      },
    }),
    () => {
      isConnected = false;
      view.clearTimeout(timer);
    },
  );
}

/** Inside another stack's history, each pushed screen is one more thing that Back closes. */
function joinOuter(stack: HistoryStack, outer: PresentationHistory): () => void {
  const releases: (() => void)[] = [];
  const holdEntries = (count: number): void => {
    while (releases.length > count) releases.pop()?.();
    for (let index = releases.length; index < count; index++) {
      releases.push(outer(() => stack.updatePath((path) => path.slice(0, index))));
    }
  };
  const follow = (): void => holdEntries(stack.getPath().length);
  follow();
  return cleanUpAll(stack.subscribe(follow), () => holdEntries(0));
}

/** Ties a stack to the browser's Back and Forward, and returns how to untie it. */
export function connectHistory(stack: HistoryStack, outer: PresentationHistory | null): () => void {
  return outer ? joinOuter(stack, outer) : keepEntries(stack);
}
