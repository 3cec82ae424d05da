import { cleanUpAll, listen } from "../../foundation/dom/elements.js";
import { createEmitter } from "../../foundation/dom/emitter.js";

export const storageKey = (id: string): string => `react-swiftui-toolbar:${id}`;

/** What storage has refused, by key. It stands in for what is stored until the page is left. */
export const unsaved = /* @__PURE__ */ new Map<string | null, string | null>();

/** A tab gets no `storage` event for its own writes. */
export const ownWrites = /* @__PURE__ */ createEmitter();

export function readStored(id: string): string | null | undefined {
  const key = storageKey(id);
  try {
    return unsaved.has(key) ? unsaved.get(key) : window.localStorage.getItem(key);
  } catch {
    // Storage is forbidden, or this is a server.
    return null;
  }
}

export function subscribeToStored(onChange: () => void): () => void {
  const storage = ({ key }: StorageEvent): void => {
    unsaved.delete(key);
    onChange();
  };
  return cleanUpAll(ownWrites.subscribe(onChange), listen(window, { storage }));
}
