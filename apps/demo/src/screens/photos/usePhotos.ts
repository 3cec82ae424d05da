import { useMemo } from "react";
import type { Filter } from "../../pictures/filters.js";
import { useAddedPhotos } from "../../storage/addedPhotos.js";
import { type Stored, worstProblem } from "../../storage/createStore.js";
import { usePhotoEdits } from "../../storage/photoEdits.js";
import { SAMPLES } from "./samples.js";

export interface Photo {
  id: string;
  name: string;
  width: number;
  height: number;
  description: string;
  filter?: Filter;
  /** Whether it has a filter, or a description that the user has changed. */
  isEdited: boolean;
  /** Only the user's own photos have it. */
  addedAt?: number;
  /** Only the photos that come with the app have it. */
  sample?: { url: string; thumbnailUrl: string; credit: string };
}

/** The sample photos and then the user's, oldest first, each with its edits. */
export function usePhotos(): Stored<Photo[]> & { isLoading: boolean } {
  const added = useAddedPhotos();
  const edits = usePhotoEdits();
  const data = useMemo(
    () =>
      [...SAMPLES, ...added.data.map((photo) => ({ ...photo, description: "" }))].map(
        (photo): Photo => {
          const { description = photo.description, filter } = edits.data[photo.id] ?? {};
          return {
            ...photo,
            description,
            filter,
            isEdited: !!filter || description !== photo.description,
          };
        },
      ),
    [added.data, edits.data],
  );
  const problem = worstProblem(edits.problem, added.problem);
  return { data, problem, isLoading: added.isLoading };
}
