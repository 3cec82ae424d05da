import * as idb from "idb-keyval";
import { useSyncExternalStore } from "react";
import * as v from "valibot";
import { isTruncated } from "../pictures/formats.js";
import type { Picture } from "../pictures/importPicture.js";
import type { Stored } from "./createStore.js";
import { newId } from "./newId.js";
import { forgetEdits } from "./photoEdits.js";

export interface AddedPhoto {
  id: string;
  name: string;
  url: string;
  width: number;
  height: number;
}

// Pictures are too big for localStorage. They are bytes, since Safari's private mode refuses a Blob.
const RecordSchema = v.object({
  version: v.literal(1),
  id: v.string(),
  name: v.string(),
  addedAt: v.number(),
  width: v.number(),
  height: v.number(),
  jpeg: v.instance(ArrayBuffer),
});
type PhotoRecord = v.InferOutput<typeof RecordSchema>;

const database = idb.createStore("demo.photos", "added");
const listeners = new Set<() => void>();
let state: Stored<AddedPhoto[]> = { data: [] };
let loading: Promise<void> | undefined;

function publish(change: Partial<typeof state>): void {
  state = { ...state, ...change };
  listeners.forEach((listener) => listener());
}

function toPhoto({ id, name, width, height, jpeg }: PhotoRecord): AddedPhoto {
  const url = URL.createObjectURL(new Blob([jpeg], { type: "image/jpeg" }));
  return { id, name, width, height, url };
}

/** The photo, unless its bytes are damaged. */
async function readPhoto(record: PhotoRecord): Promise<AddedPhoto | undefined> {
  if (isTruncated(new Uint8Array(record.jpeg))) return undefined;
  const photo = toPhoto(record);
  // Not `decode()`, which would hold the pixels of the whole album in memory.
  const opens = await new Promise<boolean>((resolve) => {
    const image = new Image();
    image.onload = image.onerror = () => resolve(image.naturalWidth > 0);
    image.src = photo.url;
  });
  if (!opens) URL.revokeObjectURL(photo.url);
  return opens ? photo : undefined;
}

async function load(): Promise<void> {
  const stored = await idb.values<unknown>(database);
  const records = stored.filter((one) => v.is(RecordSchema, one));
  const photos = await Promise.all(records.sort((a, b) => a.addedAt - b.addedAt).map(readPhoto));
  const data = photos.filter((photo) => photo !== undefined);
  // A record that is damaged or newer stays in the database.
  publish({ data, problem: data.length < stored.length ? "damaged" : undefined });
}

function subscribe(listener: () => void): () => void {
  loading ??= load().catch(() => publish({ problem: "unloaded" }));
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Whether a write succeeded. One that fails raises the notice. */
async function attempt(write: () => Promise<void>): Promise<boolean> {
  try {
    await write();
    return true;
  } catch {
    publish({ problem: "unsaved" });
    return false;
  }
}

/** The user's own photos, oldest first. */
export function useAddedPhotos(): Stored<AddedPhoto[]> {
  return useSyncExternalStore(subscribe, () => state);
}

/** Keeps a picture, for this visit at least, and gives its id. */
export async function addPhoto(name: string, picture: Picture): Promise<string> {
  const record: PhotoRecord = { version: 1, id: newId(), name, addedAt: Date.now(), ...picture };
  await loading;
  await attempt(() => idb.set(record.id, record, database));
  publish({ data: [...state.data, toPhoto(record)] });
  return record.id;
}

export async function deletePhoto(id: string): Promise<void> {
  // A photo that stays in the database is back at the next visit, and needs its edits then.
  const isGone = await attempt(() => idb.del(id, database));
  const deleted = state.data.find((photo) => photo.id === id);
  publish({ data: state.data.filter((photo) => photo !== deleted) });
  if (isGone) forgetEdits(id);
  if (deleted) URL.revokeObjectURL(deleted.url);
}
