import * as v from "valibot";

/** Why changes last only for this visit, or why something that was saved is not shown. */
export type StorageProblem = "unsaved" | "newer" | "damaged" | "unloaded";

export interface Stored<Data> {
  data: Data;
  problem?: StorageProblem;
}

/** A change that is about to be lost matters more than a failure to load. Otherwise the first wins. */
export function worstProblem(
  first?: StorageProblem,
  second?: StorageProblem,
): StorageProblem | undefined {
  return second === "unsaved" ? second : (first ?? second);
}

/** It may run again on what another tab has saved, so it must be pure. */
type Change<Data> = (data: Data) => Data;

export interface Store<Data> {
  subscribe: (listener: () => void) => () => void;
  getSnapshot: () => Stored<Data>;
  /** `target` names what the change overwrites. Of unsaved changes to one target, the last is kept. */
  update: (target: string, change: Change<Data>) => void;
}

interface Format<Data> {
  key: string;
  version: number;
  schema: v.GenericSchema<unknown, Data>;
  /** Picks the sound records out of data that fails `schema`. */
  salvage: v.GenericSchema<unknown, Data>;
  initial: Data;
}

/** Salvages a list, by dropping the items that fail `schema`. */
export function soundItems<Item>(schema: v.GenericSchema<Item>): v.GenericSchema<unknown, Item[]> {
  return v.pipe(
    v.array(v.unknown()),
    v.transform((all) => all.filter((item) => v.is(schema, item))),
  );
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
  const found = envelope.success ? envelope.output.data : undefined;
  const whole = v.safeParse(format.schema, found);
  if (whole.success) return { data: whole.output };
  const part = v.safeParse(format.salvage, found);
  return { data: part.success ? part.output : format.initial, problem: "damaged" };
}

/**
 * State kept in `localStorage` as `{ version, data }`, which follows other tabs. What a newer version
 * wrote is never replaced, and damaged text is first copied to `<key>.damaged.<time>`.
 */
export function createStore<Data>(format: Format<Data>): Store<Data> {
  const { key, version } = format;
  const listeners = new Set<() => void>();
  const unsaved = new Map<string, Change<Data>>();
  let state: Stored<Data> | undefined;
  let lastText: string | null | undefined;

  /** What could not be saved exists only here, so it goes on top of whatever another tab saves. */
  function withUnsaved(stored: Stored<Data>): Stored<Data> {
    if (unsaved.size === 0) return stored;
    const data = [...unsaved.values()].reduce((data, change) => change(data), stored.data);
    return { data, problem: state?.problem };
  }

  function read(): Stored<Data> {
    try {
      const text = localStorage.getItem(key);
      if (!state || text !== lastText) state = withUnsaved(decode(text, format));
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
    update(target, change) {
      const data = change(read().data);
      state = { data, problem: write(data) };
      // Setting a key that a map has would leave the change at its old place in the order.
      unsaved.delete(target);
      if (state.problem) unsaved.set(target, change);
      else unsaved.clear();
      listeners.forEach((listener) => listener());
    },
  };
}
