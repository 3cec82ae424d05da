import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Page } from "@playwright/test";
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

/** Stores "Photo 1" and on, each newer than the last, with the summaries that an earlier visit leaves. */
export function seedPhotos(page: Page, count: number): Promise<void> {
  return page.evaluate(
    async ([{ jpeg, ...summary }, count]) => {
      async function fill(database: string, name: string, more: object): Promise<void> {
        const opening = indexedDB.open(database);
        opening.onupgradeneeded = () => opening.result.createObjectStore(name);
        await new Promise((resolve) => (opening.onsuccess = resolve));
        const store = opening.result.transaction(name, "readwrite").objectStore(name);
        for (let at = 1; at <= count; at++)
          store.put(
            { ...summary, id: `${at}`, name: `Photo ${at}`, addedAt: at, ...more },
            `${at}`,
          );
        await new Promise((resolve) => (store.transaction.oncomplete = resolve));
      }
      await fill("demo.photos", "added", { jpeg: Uint8Array.from(jpeg).buffer });
      await fill("demo.photos.summaries", "summaries", {});
    },
    [RECORD, count],
  );
}

/** Keeps the photos' database busy, as a slow disk does. The function that it gives ends the wait. */
export async function stallStorage(page: Page): Promise<() => Promise<void>> {
  const stall = await page.evaluateHandle(async () => {
    const request = indexedDB.open("demo.photos");
    await new Promise((resolve) => (request.onsuccess = resolve));
    const store = request.result.transaction("added", "readwrite").objectStore("added");
    const stall = { isOver: false };
    function keepBusy(): void {
      if (!stall.isOver) store.count().onsuccess = keepBusy;
    }
    keepBusy();
    return stall;
  });
  return () => stall.evaluate((stall) => void (stall.isOver = true));
}
