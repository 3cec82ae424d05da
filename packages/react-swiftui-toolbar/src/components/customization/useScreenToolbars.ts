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

interface Registry {
  /** Enters or updates a toolbar; `undefined` takes it out. */
  set: (key: string, member: Member | undefined) => void;
  subscribe: (listener: () => void) => () => void;
  toolbarsLedBy: (key: string) => CustomizableToolbar[] | undefined;
}

function createRegistry(): Registry {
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

const registries = /* @__PURE__ */ new WeakMap<ScreenStore, Registry>();

function registryOf(store: ScreenStore): Registry {
  const registry = registries.get(store) ?? createRegistry();
  registries.set(store, registry);
  return registry;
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
  const registry = registryOf(store);
  const { isHidden = false } = useContext(ScopeContext);
  useLayoutEffect(
    () => registry.set(key, { toolbar: own, isHidden }),
    [registry, key, own, isHidden],
  );
  useLayoutEffect(() => () => registry.set(key, undefined), [registry, key]);
  return useSyncExternalStore(registry.subscribe, () => registry.toolbarsLedBy(key));
}
