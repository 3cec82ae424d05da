export type Undo = () => void;

/** Makes a change that several callers may need at once, and undoes it after the last. */
export function refCounted<Target extends object, Rest extends unknown[]>(
  change: (target: Target, ...rest: Rest) => Undo,
): (target: Target, ...rest: Rest) => Undo {
  const changes = new WeakMap<Target, { users: number; undo: Undo }>();
  return (target, ...rest) => {
    const entry = changes.get(target) ?? { users: 0, undo: change(target, ...rest) };
    changes.set(target, entry);
    entry.users++;
    return () => {
      if (--entry.users) return;
      changes.delete(target);
      entry.undo();
    };
  };
}
