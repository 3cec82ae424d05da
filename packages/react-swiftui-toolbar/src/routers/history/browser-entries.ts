import type { Entry } from "./pages.js";

const KEY = "reactSwiftUIToolbarEntry";
const VERSION = 1;

let current: Entry | undefined;

export const createKey = (): string => Math.random().toString(36).slice(2);

function readEntry(): Entry | undefined {
  type State = Record<string, (Entry & { version: number }) | undefined> | null;
  const stored = (history.state as State)?.[KEY];
  const isValid =
    stored?.version === VERSION && Number.isInteger(stored.index) && typeof stored.key === "string";
  return isValid ? { index: stored.index, key: stored.key } : undefined;
}

/** A state that is not a plain object has no place for the entry, and stays as it is. */
function withEntry(state: unknown, entry: Entry): unknown {
  const isPlain = state == null || Object.getPrototypeOf(state) === Object.prototype;
  return isPlain ? { ...(state as object), [KEY]: { version: VERSION, ...entry } } : state;
}

/** Nothing else tells a push from a replace in every browser, so this wraps both, once and for good. */
function numberEntries(): Entry {
  const push = history.pushState.bind(history);
  const replace = history.replaceState.bind(history);
  let entry = readEntry() ?? { index: 0, key: createKey() };
  let lastState: unknown;
  let lastPathname: string;

  function record(next: Entry): void {
    current = entry = next;
    lastState = history.state;
    lastPathname = location.pathname;
  }
  function write(
    method: typeof push,
    next: Entry,
    state: unknown,
    url?: string | URL | null,
  ): void {
    method(withEntry(state, next), "", url);
    record(next);
  }
  const entryAt = (step: number): Entry => ({ index: entry.index + step, key: createKey() });

  history.pushState = (state: unknown, _, url) => write(push, entryAt(1), state, url);
  history.replaceState = (state: unknown, _, url) => write(replace, entry, state, url);
  const onPopState = (): void => {
    const known = readEntry();
    const isFragmentLink = history.state === null && location.pathname === lastPathname;
    if (known) record(known);
    // It gets the router's state too: Next reloads the page at an entry that has any other.
    else if (isFragmentLink) write(replace, entryAt(1), lastState);
    else write(replace, entryAt(-1), history.state);
  };
  addEventListener("popstate", onPopState, { capture: true });
  write(replace, entry, history.state);
  return entry;
}

/** The browser's current entry, for a router that does not number them. */
export function currentBrowserEntry(): Entry {
  return current ?? numberEntries();
}
