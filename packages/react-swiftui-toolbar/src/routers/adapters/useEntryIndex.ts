import { useState } from "react";

interface SeenEntry {
  key: string;
  index: number;
  /** How far the router's own count is behind. */
  offset: number;
}

const MAX_ENTRIES = 100;

/**
 * The position of a history entry. A router may have no index for it: it keeps its history in memory,
 * or a plain `<a href="#id">` made the entry, after which routers count from 0 again. Such an entry
 * is `step` away from the last.
 */
export function useEntryIndex(key: string, routerIndex: number | undefined, step: number): number {
  const [seen, setSeen] = useState<SeenEntry[]>([{ key, index: routerIndex ?? 0, offset: 0 }]);
  const last = seen.at(-1) as SeenEntry;
  if (last.key === key) return last.index;

  const counted = last.index + step;
  const entry =
    seen.find((each) => each.key === key) ??
    (routerIndex === undefined
      ? { key, index: counted, offset: counted }
      : { key, index: routerIndex + last.offset, offset: last.offset });
  setSeen([...seen.filter((each) => each !== entry), entry].slice(-MAX_ENTRIES));
  return entry.index;
}
