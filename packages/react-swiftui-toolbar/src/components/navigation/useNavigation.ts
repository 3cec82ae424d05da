"use client";

import { useContext, useMemo } from "react";
import { warnOnce } from "../../foundation/settings/warn.js";
import { PathContext, UpdatePathContext, type UpdatePath } from "./contexts.js";

export interface Navigation<Value = unknown> {
  /** The values of the pushed screens, from the first to the frontmost. */
  path: readonly Value[];
  /** Shows the destination of a value. */
  push: (value: Value) => void;
  /** Goes back one screen. At the root it does nothing. */
  pop: () => void;
  /** Goes back to the root screen. */
  popToRoot: () => void;
}

function updateNothing(): void {
  if (process.env.NODE_ENV !== "production") {
    warnOnce(
      "<NavigationLink> or useNavigation() is outside any stack, so it cannot navigate. Use it in " +
        "a component inside a <NavigationStack>, not in the component that renders the stack.",
    );
  }
}

export function useUpdatePath(): UpdatePath {
  return useContext(UpdatePathContext) ?? updateNothing;
}

/** The path of the nearest stack, and functions that change it and keep their identity. */
export function useNavigation<Value = unknown>(): Navigation<Value> {
  const path = useContext(PathContext) as readonly Value[];
  const update = useUpdatePath();
  const actions = useMemo(
    () => ({
      push: (value: Value): void => update((latest) => [...latest, value]),
      pop: (): void => update((latest) => latest.slice(0, -1)),
      popToRoot: (): void => update(() => []),
    }),
    [update],
  );
  return useMemo(() => ({ path, ...actions }), [path, actions]);
}
