import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { storedFixture } from "./helpers.js";

/** Red beside blue, with an EXIF turn that puts the red on top. */
export const SIDEWAYS = fileURLToPath(new URL("stored/sideways.jpg", import.meta.url));
export const RECORD = {
  ...JSON.parse(storedFixture("added-photo-v1.json")),
  jpeg: [...readFileSync(SIDEWAYS)],
};

export const picture = (name) => readFileSync(new URL(`pictures/${name}`, import.meta.url));
export const upload = (name, data, mimeType = "image/jpeg") => ({
  name,
  mimeType,
  buffer: Buffer.from(data),
});

/** Puts records in the database of added photos, and gives all of its keys. */
export function putAndList(page, records) {
  return page.evaluate(async (records) => {
    const result = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const opening = indexedDB.open("demo.photos");
    opening.onupgradeneeded = () => opening.result.createObjectStore("added");
    const store = (await result(opening)).transaction("added", "readwrite").objectStore("added");
    for (const one of records)
      store.put({ ...one, jpeg: Uint8Array.from(one.jpeg).buffer }, one.id);
    const keys = await result(store.getAllKeys());
    await new Promise((resolve) => (store.transaction.oncomplete = resolve));
    return keys;
  }, records);
}
