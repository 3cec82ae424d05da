import type { Filter } from "../../pictures/filters.js";
import { type AddedPhoto, useAddedPhotos } from "../../storage/addedPhotos.js";
import type { Stored } from "../../storage/createStore.js";
import { usePhotoEdits } from "../../storage/photoEdits.js";
import bee from "./bee.jpg";
import bridge from "./bridge.jpg";
import dandelions from "./dandelions.jpg";

export interface Photo extends AddedPhoto {
  description: string;
  filter?: Filter;
  /** Only the photos that come with the app have one. */
  credit?: string;
}

const BUILT_IN: Photo[] = [
  {
    id: "bridge",
    name: "Bridge at night",
    url: bridge,
    width: 1600,
    height: 1171,
    description: "The lamps came on at dusk.",
    credit: "Derek Jensen, public domain",
  },
  {
    id: "bee",
    name: "Bee on an aster",
    url: bee,
    width: 1600,
    height: 1264,
    description: "The last flowers, and still busy.",
    credit: "John Severns, public domain",
  },
  {
    id: "dandelions",
    name: "Dandelions at sunset",
    url: dandelions,
    width: 1600,
    height: 900,
    description: "A whole field of wishes.",
    credit: "Clemens Engelhardt, CC0",
  },
];

/** The built-in photos and then the user's, each with its edits. */
export function useAlbum(): Stored<Photo[]> {
  const added = useAddedPhotos();
  const edits = usePhotoEdits();
  const photos = [...BUILT_IN, ...added.data];
  return {
    data: photos.map((photo) => ({ description: "", ...photo, ...edits.data[photo.id] })),
    // A change that is about to be lost matters more than a failure to load.
    problem: added.problem === "unsaved" ? added.problem : (edits.problem ?? added.problem),
  };
}
