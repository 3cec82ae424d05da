import { useSyncExternalStore } from "react";
import { importPicture } from "../pictures/importPicture.js";
import { createMemoryStore } from "./createMemoryStore.js";
import type { Stored } from "./createStore.js";
import { newId } from "./newId.js";
import { forgetEdits } from "./photoEdits.js";
import {
  deleteRecord,
  listPhotos,
  type PhotoSummary,
  saveRecord,
  summarize,
} from "./photoFiles.js";

interface AddedPhotos extends Stored<PhotoSummary[]> {
  isLoading: boolean;
}

const store = createMemoryStore<AddedPhotos>({ data: [], isLoading: true });
const otherTabs = new BroadcastChannel("demo.photos");
let loading: Promise<void> | undefined;

function show(photos: PhotoSummary[]): void {
  const unique = new Map(photos.map((photo) => [photo.id, photo]));
  store.publish({ data: [...unique.values()].sort((a, b) => a.addedAt - b.addedAt) });
}

async function load(): Promise<void> {
  try {
    const { known, unknownIds } = await listPhotos();
    show(known);
    // In turn, since each is decoded. One that is damaged or newer stays in the database.
    for (const id of unknownIds) {
      await summarize(id).then(
        (photo) => show([...store.getSnapshot().data, photo]),
        () => store.publish({ problem: store.getSnapshot().problem ?? "damaged" }),
      );
    }
  } catch {
    store.publish({ problem: store.getSnapshot().problem ?? "unloaded" });
  }
  store.publish({ isLoading: false });
}

otherTabs.onmessage = () => {
  loading = loading?.then(load);
};

function subscribe(listener: () => void): () => void {
  loading ??= load();
  return store.subscribe(listener);
}

/** Whether a write succeeded. One that fails raises the notice. */
async function attempt(write: Promise<void>): Promise<boolean> {
  try {
    await write;
    return true;
  } catch {
    store.publish({ problem: "unsaved" });
    return false;
  }
}

/** The user's own photos, oldest first. */
export function useAddedPhotos(): AddedPhotos {
  return useSyncExternalStore(subscribe, store.getSnapshot);
}

/** Keeps a file's picture, for this visit at least, and gives its id. It rejects with a message for the user. */
export async function addPhoto(file: File): Promise<string> {
  const { jpeg, ...size } = await importPicture(file);
  const id = newId();
  const name = file.name.replace(/(.)\.\w+$/, "$1");
  await loading;
  const photo: PhotoSummary = { version: 1, id, name, addedAt: Date.now(), ...size };
  await attempt(saveRecord({ ...photo, jpeg }));
  // The photo is kept by now, and its caches are made again when they are needed.
  await summarize(id).catch(() => undefined);
  show([...store.getSnapshot().data, photo]);
  otherTabs.postMessage("changed");
  return id;
}

/** Resolves with whether the photo has left the database. If not, it is back at the next visit. */
export async function deletePhoto(id: string): Promise<boolean> {
  const hide = (): void => show(store.getSnapshot().data.filter((photo) => photo.id !== id));
  // At once, since it is too late to recover it.
  hide();
  const isGone = await attempt(deleteRecord(id));
  // A load that was under way may have listed it again.
  hide();
  if (isGone) forgetEdits(id);
  otherTabs.postMessage("changed");
  return isGone;
}
