import { cleanUpAll } from "../../foundation/dom/elements.js";
import { createEmitter } from "../../foundation/dom/emitter.js";
import { DATA_BARS } from "../../foundation/protocol.js";
import type { ScreenStore } from "./store.js";

/** The active screens beneath a `ToolbarProvider`. */
export interface FrontScreens {
  add: (store: ScreenStore) => () => void;
  frontmost: () => ScreenStore | undefined;
  subscribe: (listener: () => void) => () => void;
}

export function createFrontScreens(outer: FrontScreens | null): FrontScreens {
  const stores = new Set<ScreenStore>();
  const { emit, subscribe } = createEmitter();
  return {
    subscribe,
    // A sheet's own screen is empty when it holds a stack, so the last that shows anything counts.
    frontmost: () =>
      [...stores].findLast(({ elements }) => elements?.screen.getAttribute(DATA_BARS)),
    add(store) {
      stores.add(store);
      emit();
      return cleanUpAll(store.laidOut.subscribe(emit), outer?.add(store), () => {
        stores.delete(store);
        emit();
      });
    },
  };
}
