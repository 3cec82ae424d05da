import { useState } from "react";
import { createScreenStore, type ScreenStore } from "../../../bars/store/store.js";
import { EMPTY_PATH, type Path } from "../contexts.js";
import { isEqual } from "./is-equal.js";

/** A pushed screen. */
export interface Entry {
  value: unknown;
  store: ScreenStore;
}

interface Entries {
  path: Path;
  /** One for each value of the path. */
  pushed: Entry[];
  /** No longer in the path, and mounted only until they have slid away. */
  leaving: Entry[];
  /** How many there have ever been, which gives each its own id. */
  count: number;
}

const NONE: Entries = { path: EMPTY_PATH, pushed: [], leaving: [], count: 0 };

function follow(before: Entries, path: Path, id: string): Entries {
  let { count, leaving } = before;
  const spare = new Set(before.pushed);
  const pushed = path.map(
    (value) =>
      [...spare].find((entry) => isEqual(entry.value, value) && spare.delete(entry)) ?? {
        value,
        store: { ...createScreenStore(`${id}-${count++}`), pathValue: value },
      },
  );
  const front = before.pushed.at(-1);
  if (front && spare.has(front)) leaving = [front, ...leaving];
  return { path, pushed, leaving, count };
}

/** The screens of a path, and a way to drop those that have left. Equal values keep their screens. */
export function useEntries(path: Path, id: string): [Entries, () => void] {
  const [entries, setEntries] = useState(() => follow(NONE, path, id));
  if (entries.path !== path) setEntries(follow(entries, path, id));
  const dropLeaving = (): void => {
    if (entries.leaving.length) setEntries((latest) => ({ ...latest, leaving: [] }));
  };
  return [entries, dropLeaving];
}
