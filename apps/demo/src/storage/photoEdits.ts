import { useSyncExternalStore } from "react";
import * as v from "valibot";
import { FILTERS } from "../pictures/filters.js";
import { createStore, type Stored } from "./createStore.js";

const EditsSchema = v.object({
  description: v.optional(v.string()),
  filter: v.optional(v.picklist(FILTERS)),
});

/** What the user has changed about one photo. */
export type PhotoEdits = v.InferOutput<typeof EditsSchema>;

const store = createStore<Record<string, PhotoEdits>>({
  key: "demo.photos",
  version: 1,
  schema: v.record(v.string(), EditsSchema),
  salvage: v.record(v.string(), v.fallback(EditsSchema, {})),
  initial: {},
});

/** Each photo's edits, by its id. */
export function usePhotoEdits(): Stored<Record<string, PhotoEdits>> {
  return useSyncExternalStore(store.subscribe, store.getSnapshot);
}

export function editPhoto(id: string, change: PhotoEdits): void {
  store.update(`${id} ${Object.keys(change).join()}`, (edits) => ({
    ...edits,
    [id]: { ...edits[id], ...change },
  }));
}

export function forgetEdits(id: string): void {
  store.update(id, (edits) =>
    Object.fromEntries(Object.entries(edits).filter(([key]) => key !== id)),
  );
}
