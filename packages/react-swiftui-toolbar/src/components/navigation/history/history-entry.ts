import { warnOnce } from "../../../foundation/settings/warn.js";
import type { Path } from "../contexts.js";

/** What a stack shows at one entry of the browser's history. */
export interface Place {
  path: Path;
  presentations: number;
}

export interface HistoryEntries {
  /** The stack's place at the current entry, unless that is somebody else's. */
  read: () => Place | undefined;
  /** How many entries in a row, up to the current one, this stack has added. */
  countOwn: () => number;
  push: (place: Place) => void;
  replace: (place: Place) => void;
}

const KEY = "reactSwiftUIToolbar";
const VERSION = 1;

interface StoredPlace extends Partial<Place> {
  /** Names the path's original values, of which the browser keeps only copies. */
  token: number;
}

/** What stands under `KEY` in `history.state`, beside whatever a router keeps there. */
interface Stored {
  version: number;
  /** The id of the stack that added this entry, and how many it has added in a row. */
  addedBy?: [id: string, count: number];
  stacks?: Record<string, StoredPlace | undefined>;
}

export function createHistoryEntries(history: History, id: string): HistoryEntries {
  const originals = new Map<number, Path>();

  function stored(): Stored | undefined {
    const data = (history.state as Record<string, Stored | undefined> | null)?.[KEY];
    return data?.version === VERSION ? data : undefined;
  }

  function countOwn(): number {
    const addedBy = stored()?.addedBy;
    return addedBy?.[0] === id ? addedBy[1] : 0;
  }

  function write(method: "pushState" | "replaceState", place: Place): void {
    const before = stored();
    const addedBy = method === "pushState" ? [id, countOwn() + 1] : before?.addedBy;
    const token = Math.random();
    const save = (path?: Path): void => {
      const stacks = { ...before?.stacks, [id]: { ...place, path, token } };
      history[method]({ ...history.state, [KEY]: { version: VERSION, addedBy, stacks } }, "");
    };
    if (method === "replaceState") originals.delete(before?.stacks?.[id]?.token ?? 0);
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

  return {
    countOwn,
    read() {
      const place = stored()?.stacks?.[id];
      if (!place) return;
      const path: unknown = originals.get(place.token) ?? place.path;
      return {
        path: Array.isArray(path) ? path : [],
        presentations: Number(place.presentations) || 0,
      };
    },
    push: (place) => write("pushState", place),
    replace: (place) => write("replaceState", place),
  };
}
