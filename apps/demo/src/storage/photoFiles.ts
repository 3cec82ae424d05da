import * as idb from "idb-keyval";
import * as v from "valibot";
import { drawPicture, encodeJpeg } from "../pictures/canvas.js";
import { isTruncated } from "../pictures/formats.js";

const THUMBNAIL_SIDE = 384;

const SummarySchema = v.object({
  version: v.literal(1),
  id: v.string(),
  name: v.string(),
  addedAt: v.number(),
  width: v.number(),
  height: v.number(),
});
// Bytes, since Safari's private mode refuses a Blob.
const JpegSchema = v.object({ version: v.literal(1), jpeg: v.instance(ArrayBuffer) });
const RecordSchema = v.object({ ...SummarySchema.entries, ...JpegSchema.entries });

export type PhotoSummary = v.InferOutput<typeof SummarySchema>;
export type PhotoRecord = v.InferOutput<typeof RecordSchema>;

const records = idb.createStore("demo.photos", "added");
// With these two caches, thousands of photos open without a record being read. What they lack is
// made again from the records, so a failure to read or write them is no loss.
const summaries = idb.createStore("demo.photos.summaries", "summaries");
const thumbnails = idb.createStore("demo.photos.thumbnails", "thumbnails");

/** The records that storage has refused, which last for this visit. */
const unsaved = new Map<string, PhotoRecord>();

const toBlob = (jpeg: ArrayBuffer): Blob => new Blob([jpeg], { type: "image/jpeg" });

async function tryCache<Result>(action: () => Promise<Result>): Promise<Result | undefined> {
  try {
    return await action();
  } catch {
    return undefined;
  }
}

async function readRecord(id: string): Promise<PhotoRecord> {
  const record = v.parse(RecordSchema, unsaved.get(id) ?? (await idb.get<unknown>(id, records)));
  if (isTruncated(new Uint8Array(record.jpeg))) throw new Error("The stored photo is incomplete.");
  return record;
}

async function makeThumbnail({ id, jpeg: original }: PhotoRecord): Promise<ArrayBuffer> {
  const { canvas } = await drawPicture(toBlob(original), THUMBNAIL_SIDE);
  const jpeg = await (await encodeJpeg(canvas)).arrayBuffer();
  if (!unsaved.has(id)) await tryCache(() => idb.set(id, { version: 1, jpeg }, thumbnails));
  return jpeg;
}

/** The summaries of the stored photos, and the ids of those that have none yet. */
export async function listPhotos(): Promise<{ known: PhotoSummary[]; unknownIds: string[] }> {
  const [ids, cached = []] = await Promise.all([
    idb.keys<string>(records),
    tryCache(() => idb.values<unknown>(summaries)),
  ]);
  const unknownIds = new Set([...ids, ...unsaved.keys()]);
  const known = cached
    .filter((one) => v.is(SummarySchema, one))
    .filter(({ id }) => unknownIds.delete(id));
  return { known, unknownIds: [...unknownIds] };
}

/** Fills the caches for a photo. It rejects if the record is damaged or of a newer version. */
export async function summarize(id: string): Promise<PhotoSummary> {
  const record = await readRecord(id);
  await makeThumbnail(record);
  const summary = v.parse(SummarySchema, record);
  await tryCache(() => idb.set(id, summary, summaries));
  return summary;
}

/** If it rejects, the photo can still be read during this visit. */
export async function saveRecord(record: PhotoRecord): Promise<void> {
  unsaved.set(record.id, record);
  await idb.set(record.id, record, records);
  unsaved.delete(record.id);
}

export async function deleteRecord(id: string): Promise<void> {
  if (!unsaved.delete(id)) await idb.del(id, records);
  await Promise.all([summaries, thumbnails].map((cache) => tryCache(() => idb.del(id, cache))));
}

export async function readOriginal(id: string): Promise<Blob> {
  return toBlob((await readRecord(id)).jpeg);
}

export async function readThumbnail(id: string): Promise<Blob> {
  const cached = await tryCache(() => idb.get<unknown>(id, thumbnails));
  return toBlob(v.is(JpegSchema, cached) ? cached.jpeg : await makeThumbnail(await readRecord(id)));
}
