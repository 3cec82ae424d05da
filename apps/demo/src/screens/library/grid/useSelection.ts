import { useMemo, useState } from "react";
import type { Photo } from "../../photos/usePhotos.js";
import { idsOf } from "../collections.js";

export interface Selection {
  ids: ReadonlySet<string>;
  /** The selected photos that are still in the grid, in its order. */
  photos: Photo[];
  /** With `isRange`, it selects every photo from the one that was toggled last. */
  toggle: (id: string, isRange: boolean) => void;
  selectOnly: (photos: Photo[]) => void;
}

export function useSelection(all: Photo[]): Selection {
  const [{ ids, lastId }, setState] = useState<{ ids: ReadonlySet<string>; lastId?: string }>({
    ids: new Set(),
  });

  return useMemo(
    () => ({
      ids,
      photos: all.filter(({ id }) => ids.has(id)),
      toggle(id, isRange) {
        const next = new Set(ids);
        const order = idsOf(all);
        const ends = [order.indexOf(lastId ?? id), order.indexOf(id)];
        if (isRange && !ends.includes(-1)) {
          for (const each of order.slice(Math.min(...ends), Math.max(...ends) + 1)) next.add(each);
        } else if (!next.delete(id)) next.add(id);
        setState({ ids: next, lastId: id });
      },
      selectOnly: (photos) => setState({ ids: new Set(idsOf(photos)) }),
    }),
    [all, ids, lastId],
  );
}
