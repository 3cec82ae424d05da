import { useSyncExternalStore } from "react";
import * as v from "valibot";
import { createStore, soundItems, type Stored } from "./createStore.js";
import { newId } from "./newId.js";

const Ids = v.array(v.string());
const AlbumSchema = v.object({ id: v.string(), name: v.string(), photoIds: Ids });
const ViewSchema = v.object({
  sort: v.picklist(["newest", "oldest", "name"]),
  filter: v.picklist(["all", "favorites", "edited"]),
  size: v.picklist(["small", "medium", "large"]),
});
const LibrarySchema = v.object({
  favorites: Ids,
  albums: v.array(AlbumSchema),
  /** In Recently Deleted, the latest first. They keep their hearts and albums for a recovery. */
  deleted: Ids,
  /** The sample photos that were removed for good. */
  erased: Ids,
  view: ViewSchema,
});

export type Album = v.InferOutput<typeof AlbumSchema>;
export type ViewOptions = v.InferOutput<typeof ViewSchema>;
export type LibraryData = v.InferOutput<typeof LibrarySchema>;

const DEFAULT_VIEW: ViewOptions = { sort: "newest", filter: "all", size: "medium" };

function soundItemsOrNone<Item>(schema: v.GenericSchema<Item>): v.GenericSchema<unknown, Item[]> {
  return v.fallback(soundItems(schema), []);
}

const store = createStore<LibraryData>({
  key: "demo.library",
  version: 1,
  schema: LibrarySchema,
  salvage: v.object({
    favorites: soundItemsOrNone(v.string()),
    albums: soundItemsOrNone(AlbumSchema),
    deleted: soundItemsOrNone(v.string()),
    erased: soundItemsOrNone(v.string()),
    view: v.fallback(ViewSchema, DEFAULT_VIEW),
  }),
  initial: {
    favorites: ["bee", "peaks", "night-sea"],
    albums: [
      {
        id: "outdoors",
        name: "Outdoors",
        photoIds: ["peaks", "meadow", "stream", "sunset", "dandelions"],
      },
      { id: "animals", name: "Animals", photoIds: ["bee", "dogs", "nuthatch", "dragonfly"] },
      {
        id: "still-life",
        name: "Still Life",
        photoIds: ["citrus", "fig", "brushes", "drum", "clock", "lamp"],
      },
    ],
    deleted: [],
    erased: [],
    view: DEFAULT_VIEW,
  },
});

/** How the user has organized their photos. */
export function useLibraryData(): Stored<LibraryData> {
  return useSyncExternalStore(store.subscribe, store.getSnapshot);
}

/** Each change builds on the last, so each is a target of its own. */
function change(update: (data: LibraryData) => Partial<LibraryData>): void {
  store.update(newId(), (data) => ({ ...data, ...update(data) }));
}

function without(ids: string[], removed: string[]): string[] {
  const unwanted = new Set(removed);
  return ids.filter((id) => !unwanted.has(id));
}

const union = (first: string[], second: string[]): string[] => [...new Set([...first, ...second])];

function changeAlbum(id: string, update: (album: Album) => Partial<Album>): void {
  change(({ albums }) => ({
    albums: albums.map((album) => (album.id === id ? { ...album, ...update(album) } : album)),
  }));
}

export function changeView(options: Partial<ViewOptions>): void {
  change(({ view }) => ({ view: { ...view, ...options } }));
}

export function setFavorite(ids: string[], isFavorite: boolean): void {
  change(({ favorites }) => ({ favorites: (isFavorite ? union : without)(favorites, ids) }));
}

export function trashPhotos(ids: string[]): void {
  change(({ deleted }) => ({ deleted: union(ids, deleted) }));
}

export function isTrashed(id: string): boolean {
  return store.getSnapshot().data.deleted.includes(id);
}

export function recoverPhotos(ids: string[]): void {
  change(({ deleted }) => ({ deleted: without(deleted, ids) }));
}

/** Drops every mention of photos that are gone. */
export function forgetPhotos(ids: string[]): void {
  change(({ favorites, albums, deleted }) => ({
    favorites: without(favorites, ids),
    albums: albums.map((album) => ({ ...album, photoIds: without(album.photoIds, ids) })),
    deleted: without(deleted, ids),
  }));
}

export function eraseSamples(ids: string[]): void {
  change(({ erased }) => ({ erased: union(erased, ids) }));
}

export function restoreSamples(): void {
  change(() => ({ erased: [] }));
}

export function createAlbum(name: string, photoIds: string[] = []): void {
  const album = { id: newId(), name, photoIds };
  change(({ albums }) => ({ albums: [...albums, album] }));
}

export function renameAlbum(id: string, name: string): void {
  changeAlbum(id, () => ({ name }));
}

export function addToAlbum(id: string, ids: string[]): void {
  changeAlbum(id, ({ photoIds }) => ({ photoIds: union(photoIds, ids) }));
}

export function removeFromAlbum(id: string, ids: string[]): void {
  changeAlbum(id, ({ photoIds }) => ({ photoIds: without(photoIds, ids) }));
}

export function moveAlbum(id: string, toIndex: number): void {
  change(({ albums }) => {
    const others = albums.filter((album) => album.id !== id);
    others.splice(toIndex, 0, ...albums.filter((album) => album.id === id));
    return { albums: others };
  });
}

export function deleteAlbum(id: string): void {
  change(({ albums }) => ({ albums: albums.filter((album) => album.id !== id) }));
}
