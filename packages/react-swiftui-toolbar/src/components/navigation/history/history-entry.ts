import { warnOnce } from "../../../foundation/settings/warn.js";
import type { Path } from "../contexts.js";

/** What a stack shows at one entry of the browser's history. */
export interface Place {
  path: Path;
  presentations: number;
}

/** Identifies an entry among those that a stack has added. */
interface Position {
  page: string;
  run: number | undefined;
  depth: number;
  count: number;
}

interface HistoryEntries {
  /** The stack's place at the current entry, unless that is somebody else's. */
  read: () => Place | undefined;
  /** How many entries in a row, up to the current one, this stack has added. */
  countOwn: () => number;
  position: () => Position | undefined;
  /** How far the current entry is from an earlier position, or 0 if other entries lie between. */
  stepsFrom: (position: Position | undefined) => number;
  go: (steps: number) => void;
  push: (place: Place) => void;
  replace: (place: Place) => void;
}

const KEY = "reactSwiftUIToolbar";
const VERSION = 1;

interface StoredPlace extends Partial<Place> {
  /** Names the path's original values, of which the browser keeps only copies. */
  token: number;
  /** Shared by an entry and those that the stack adds after it. Each query of a page has its own. */
  run?: number;
}

/** What is stored under `KEY` in `history.state`, beside whatever a router keeps there. */
interface Stored {
  version: number;
  /** The id of the stack that added this entry, and how many it has added in a row. */
  addedBy?: [id: string, count: number];
  stacks?: Record<string, StoredPlace | undefined>;
}

export const depthOf = ({ path, presentations }: Place): number => path.length + presentations;

export function placeAt(depth: number, { path }: Place): Place {
  return { path: path.slice(0, depth), presentations: Math.max(0, depth - path.length) };
}

/** The address without its query, and without its fragment unless that is a hash router's path. */
export function pageOf({ location }: Window): string {
  return location.pathname + (/^#!?\/[^?#]*/.exec(location.hash)?.[0] ?? "");
}

function storedIn(history: History): Stored | undefined {
  const data = (history.state as Record<string, Stored | undefined> | null)?.[KEY];
  return data?.version === VERSION ? data : undefined;
}

/** The browser's own methods. A router's wrappers would take these entries for navigations. */
const nativeOf = (history: History): History => Object.getPrototypeOf(history) as History;

/** Routers replace the whole state. This puts the stacks' part back, unless the page has changed. */
export function keepStoredAcross(view: Window, replace: () => void): void {
  const { history } = view;
  const [stored, page] = [storedIn(history), pageOf(view)];
  replace();
  const state = (history.state ?? {}) as object;
  const isPlain = Object.prototype.toString.call(state) === "[object Object]";
  if (!stored || !isPlain || KEY in state || page !== pageOf(view)) return;
  try {
    nativeOf(history).replaceState.call(history, { ...state, [KEY]: stored }, "");
  } catch {
    // Safari limits how often the state changes, which must not fail the router's call.
  }
}

export function createHistoryEntries(view: Window, id: string): HistoryEntries {
  const { history } = view;
  const originals = new Map<number, Path>();
  const stored = (): Stored | undefined => storedIn(history);

  function countOwn(): number {
    const addedBy = stored()?.addedBy;
    return addedBy?.[0] === id ? addedBy[1] : 0;
  }

  function write(method: "pushState" | "replaceState", place: Place): void {
    const before = stored();
    const addedBy = method === "pushState" ? [id, countOwn() + 1] : before?.addedBy;
    const token = Math.random();
    const last = before?.stacks?.[id];
    const run = last ? last.run : token;
    const save = (path?: Path): void => {
      const stacks = { ...before?.stacks, [id]: { ...place, path, token, run } };
      const state: unknown = { ...history.state, [KEY]: { version: VERSION, addedBy, stacks } };
      nativeOf(history)[method].call(history, state, "");
    };
    if (method === "replaceState") originals.delete(last?.token ?? 0);
    originals.set(token, place.path);
    try {
      save(place.path);
    } catch (error) {
      // Anything else is the browser's limit on changes, and the next change catches up.
      if ((error as Error).name !== "DataCloneError") return;
      if (process.env.NODE_ENV !== "production") {
        warnOnce(
          "<NavigationStack history> has a path value that the browser cannot store, so a reload " +
            "returns to the root. Push ids or plain data, without functions or elements.",
        );
      }
      save();
    }
  }

  function read(): Place | undefined {
    const place = stored()?.stacks?.[id];
    if (!place) return;
    const path: unknown = originals.get(place.token) ?? place.path;
    return {
      path: Array.isArray(path) ? path : [],
      presentations: Number(place.presentations) || 0,
    };
  }

  function position(): Position | undefined {
    const place = read();
    const run = stored()?.stacks?.[id]?.run;
    return place && { page: pageOf(view), run, depth: depthOf(place), count: countOwn() };
  }

  return {
    countOwn,
    read,
    position,
    stepsFrom(from) {
      const to = position();
      if (!from || to?.page !== from.page || to.run !== from.run) return 0;
      const steps = to.depth - from.depth;
      return steps === to.count - from.count ? steps : 0;
    },
    go: (steps) => nativeOf(history).go.call(history, steps),
    push: (place) => write("pushState", place),
    replace: (place) => write("replaceState", place),
  };
}
