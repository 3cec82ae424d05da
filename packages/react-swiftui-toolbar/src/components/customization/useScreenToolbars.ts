import { useContext, useId, useSyncExternalStore } from "react";
import { createEmitter } from "../../foundation/dom/emitter.js";
import { useLayoutEffect } from "../../foundation/dom/hooks.js";
import { ScopeContext } from "../../bars/store/contexts.js";
import type { ScreenStore } from "../../bars/store/store.js";
import type { CustomizableToolbar } from "./types.js";

interface Member {
  toolbar: CustomizableToolbar;
  isHidden: boolean;
}

interface Roster {
  /** Enters or updates a toolbar; `undefined` takes it out. */
  set: (key: string, member: Member | undefined) => void;
  subscribe: (listener: () => void) => () => void;
  toolbarsLedBy: (key: string) => CustomizableToolbar[] | undefined;
}

function createRoster(): Roster {
  const members = new Map<string, Member>();
  const { emit, subscribe } = createEmitter();
  let toolbars: CustomizableToolbar[] = [];
  return {
    subscribe,
    set(key, member) {
      if (member) members.set(key, member);
      else members.delete(key);
      const all = [...members.values()];
      // Toolbars that share an id are one, which shows while any of them does.
      const shownIds = all.flatMap(({ toolbar, isHidden }) => (isHidden ? [] : toolbar.id));
      toolbars = all.map(({ toolbar }) => toolbar).filter(({ id }) => shownIds.includes(id));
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
 * them gets all that are not hidden from this, and the others get nothing.
 */
export function useScreenToolbars(
  store: ScreenStore,
  own: CustomizableToolbar,
): CustomizableToolbar[] | undefined {
  const key = useId();
  const roster = rosterOf(store);
  const { isHidden = false } = useContext(ScopeContext);
  useLayoutEffect(() => roster.set(key, { toolbar: own, isHidden }), [roster, key, own, isHidden]);
  useLayoutEffect(() => () => roster.set(key, undefined), [roster, key]);
  return useSyncExternalStore(roster.subscribe, () => roster.toolbarsLedBy(key));
}
