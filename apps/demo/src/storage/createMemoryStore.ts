interface MemoryStore<State> {
  getSnapshot: () => State;
  subscribe: (listener: () => void) => () => void;
  publish: (change: Partial<State>) => void;
}

/** State that outlives components but not the page, for `useSyncExternalStore`. */
export function createMemoryStore<State extends object>(initial: State): MemoryStore<State> {
  const listeners = new Set<() => void>();
  let state = initial;
  return {
    getSnapshot: () => state,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    publish(change) {
      state = { ...state, ...change };
      listeners.forEach((listener) => listener());
    },
  };
}
