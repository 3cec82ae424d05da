import * as v from "valibot";

/** Why changes last only for this visit, or that damaged data was passed over. */
export type StorageProblem = "unsaved" | "newer" | "damaged";

export interface Stored<Data> {
  data: Data;
  problem?: StorageProblem;
}

export interface Store<Data> {
  subscribe: (listener: () => void) => () => void;
  getSnapshot: () => Stored<Data>;
  update: (change: (data: Data) => Data) => void;
}

interface Format<Data> {
  key: string;
  version: number;
  schema: v.GenericSchema<unknown, Data>;
  initial: Data;
}

const Envelope = v.pipe(
  v.string(),
  v.parseJson(),
  v.looseObject({ version: v.number(), data: v.optional(v.unknown()) }),
);

function decode<Data>(text: string | null, format: Format<Data>): Stored<Data> {
  if (text === null) return { data: format.initial };
  const envelope = v.safeParse(Envelope, text);
  if (envelope.success && envelope.output.version > format.version) {
    return { data: format.initial, problem: "newer" };
  }
  const data = envelope.success ? v.safeParse(format.schema, envelope.output.data) : undefined;
  return data?.success ? { data: data.output } : { data: format.initial, problem: "damaged" };
}

/**
 * State kept in `localStorage` as `{ version, data }`, which follows other tabs. What a newer version
 * wrote is never replaced, and damaged text is first copied to `<key>.damaged.<time>`.
 */
export function createStore<Data>(format: Format<Data>): Store<Data> {
  const { key, version } = format;
  const listeners = new Set<() => void>();
  let state: Stored<Data> | undefined;
  let lastText: string | null | undefined;

  function read(): Stored<Data> {
    // What could not be saved exists only here, so nothing may replace it.
    if (state?.problem === "unsaved") return state;
    try {
      const text = localStorage.getItem(key);
      if (!state || text !== lastText) state = decode(text, format);
      lastText = text;
    } catch {
      state ??= { data: format.initial };
    }
    return state;
  }

  function write(data: Data): StorageProblem | undefined {
    try {
      const old = localStorage.getItem(key);
      const { problem } = decode(old, format);
      if (problem === "newer") return problem;
      if (old && problem === "damaged") localStorage.setItem(`${key}.damaged.${Date.now()}`, old);
      const text = JSON.stringify({ version, data });
      localStorage.setItem(key, text);
      lastText = text;
      return undefined;
    } catch {
      return "unsaved";
    }
  }

  return {
    getSnapshot: read,
    subscribe(listener) {
      listeners.add(listener);
      window.addEventListener("storage", listener);
      return () => {
        listeners.delete(listener);
        window.removeEventListener("storage", listener);
      };
    },
    update(change) {
      const data = change(read().data);
      state = { data, problem: write(data) };
      listeners.forEach((listener) => listener());
    },
  };
}
