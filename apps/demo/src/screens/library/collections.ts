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

export function photosIn(collection: Collection, library: Library): Photo[] {
  const { photos, view } = library;
  switch (collection.kind) {
    case "all":
      return photos;
    case "library":
      if (view.filter === "edited") return photos.filter(({ isEdited }) => isEdited);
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
      return photos.filter(({ name, description }) =>
        matches(`${name} ${description}`, collection.query),
      );
  }
}

export function usePhotosIn(collection: Collection): Photo[] {
  const library = useLibrary();
  return useMemo(() => photosIn(collection, library), [collection, library]);
}

export const idsOf = (photos: Photo[]): string[] => photos.map(({ id }) => id);

/** Such as "1 Photo" or "2,000 Photos". */
export const countPhotos = (count: number): string =>
  `${count.toLocaleString("en")} ${count === 1 ? "Photo" : "Photos"}`;
