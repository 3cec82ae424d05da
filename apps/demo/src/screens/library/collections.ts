import { useMemo } from "react";
import { matches } from "../../text/matches.js";
import type { Photo } from "../photos/usePhotos.js";
import { type Library, useLibrary } from "./LibraryProvider.js";

/** A set of photos that a grid shows and the viewer pages through. It is plain data, for the history. */
export type Collection =
  | { kind: "library" | "all" | "favorites" | "deleted" }
  | { kind: "album"; id: string }
  | { kind: "search"; query: string };

/** A pushed screen: a collection's grid, or the viewer if it names a photo. */
export interface Destination {
  collection: Collection;
  photoId?: string;
}

/** The photos of `keptIds` stay in a collection that their description or filter no longer puts them in. */
function photosIn(
  collection: Collection,
  library: Library,
  keptIds?: ReadonlySet<string>,
): Photo[] {
  const { photos, view } = library;
  switch (collection.kind) {
    case "all":
      return photos;
    case "library":
      if (view.filter === "edited")
        return photos.filter(({ id, isEdited }) => isEdited || keptIds?.has(id));
      return photosIn({ kind: view.filter }, library);
    case "favorites":
      return photos.filter(({ id }) => library.favorites.has(id));
    case "deleted":
      return library.deleted;
    case "album": {
      const ids = new Set(library.albums.find(({ id }) => id === collection.id)?.photoIds);
      return photos.filter(({ id }) => ids.has(id));
    }
    case "search":
      return photos.filter(
        ({ id, name, description }) =>
          keptIds?.has(id) || matches(`${name} ${description}`, collection.query),
      );
  }
}

export function usePhotosIn(collection: Collection, keptIds?: ReadonlySet<string>): Photo[] {
  const library = useLibrary();
  return useMemo(() => photosIn(collection, library, keptIds), [collection, library, keptIds]);
}

export const idsOf = (photos: Photo[]): string[] => photos.map(({ id }) => id);

/** Such as "1 Photo" or "2,000 Photos". */
export const countPhotos = (count: number): string =>
  `${count.toLocaleString("en")} ${count === 1 ? "Photo" : "Photos"}`;
