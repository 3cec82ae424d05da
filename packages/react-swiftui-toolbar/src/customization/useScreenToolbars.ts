import { useId, useSyncExternalStore } from "react";
import { createEmitter } from "../dom/emitter.js";
import { useLayoutEffect } from "../dom/hooks.js";
import type { ScreenStore } from "../registry/store.js";
import type { CustomizableToolbar } from "./types.js";

interface Roster {
  /** Enters or updates a toolbar; `undefined` takes it out. */
  set: (key: string, toolbar: CustomizableToolbar | undefined) => void;
  subscribe: (listener: () => void) => () => void;
  toolbarsLedBy: (key: string) => CustomizableToolbar[] | undefined;
}

function createRoster(): Roster {
  const members = new Map<string, CustomizableToolbar>();
  const { emit, subscribe } = createEmitter();
  let toolbars: CustomizableToolbar[] = [];
  return {
    subscribe,
    set(key, toolbar) {
      if (toolbar) members.set(key, toolbar);
      else members.delete(key);
      toolbars = [...members.values()];
      emit();
    },
    toolbarsLedBy: (key) => (members.keys().next().value === key ? toolbars : undefined),
  };
}

const rosters = /* @__PURE__ */ new WeakMap<ScreenStore, Roster>();

function rosterOf(store: ScreenStore): Roster {
  const roster = rosters.get(store) ?? createRoster();
  rosters.set(store, roster);
  return roster;
}

/**
 * A screen has one menu and one panel, however many of its toolbars have an `id`. The first of
 * them gets them all from this, and the others get nothing.
 */
export function useScreenToolbars(
  store: ScreenStore,
  own: CustomizableToolbar,
): CustomizableToolbar[] | undefined {
  const key = useId();
  const roster = rosterOf(store);
  useLayoutEffect(() => roster.set(key, own), [roster, key, own]);
  useLayoutEffect(() => () => roster.set(key, undefined), [roster, key]);
  return useSyncExternalStore(roster.subscribe, () => roster.toolbarsLedBy(key));
}
