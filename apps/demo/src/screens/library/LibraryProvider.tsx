import { createContext, type ReactElement, type ReactNode, use, useMemo } from "react";
import { type StorageProblem, worstProblem } from "../../storage/createStore.js";
import { type Album, useLibraryData, type ViewOptions } from "../../storage/library.js";
import { type Photo, usePhotos } from "../photos/usePhotos.js";

export interface Library {
  /** Those that are not deleted, in the chosen order. */
  photos: Photo[];
  deleted: Photo[];
  favorites: ReadonlySet<string>;
  albums: Album[];
  view: ViewOptions;
  hasErasedSamples: boolean;
  isLoading: boolean;
  problem?: StorageProblem;
}

const LibraryContext = createContext<Library | undefined>(undefined);
const names = new Intl.Collator(undefined, { numeric: true });

function sort(oldestFirst: Photo[], order: ViewOptions["sort"]): Photo[] {
  if (order === "name") return [...oldestFirst].sort((a, b) => names.compare(a.name, b.name));
  return order === "newest" ? [...oldestFirst].reverse() : oldestFirst;
}

/** Joins the photos with what the user has stored about them, once for the whole app. */
export function LibraryProvider({ children }: { children: ReactNode }): ReactElement {
  const { data: all, isLoading, problem: photosProblem } = usePhotos();
  const { data, problem: ownProblem } = useLibraryData();
  const problem = worstProblem(ownProblem, photosProblem);

  const library = useMemo((): Library => {
    const byId = new Map(all.map((photo) => [photo.id, photo]));
    const removed = new Set([...data.deleted, ...data.erased]);
    return {
      photos: sort(
        all.filter(({ id }) => !removed.has(id)),
        data.view.sort,
      ),
      deleted: data.deleted.flatMap((id) => byId.get(id) ?? []),
      favorites: new Set(data.favorites),
      albums: data.albums,
      view: data.view,
      hasErasedSamples: data.erased.length > 0,
      isLoading,
      problem,
    };
  }, [all, data, isLoading, problem]);

  return <LibraryContext value={library}>{children}</LibraryContext>;
}

export function useLibrary(): Library {
  return use(LibraryContext)!;
}
