import { cleanUpAll, listen } from "../../foundation/dom/elements.js";
import { createEmitter } from "../../foundation/dom/emitter.js";
import { unsaved } from "./storage.js";

/** A tab gets no `storage` event for its own writes. */
export const ownWrites = /* @__PURE__ */ createEmitter();

export function subscribeToStored(onChange: () => void): () => void {
  const storage = ({ key }: StorageEvent): void => {
    unsaved.delete(key);
    onChange();
  };
  return cleanUpAll(ownWrites.subscribe(onChange), listen(window, { storage }));
}
