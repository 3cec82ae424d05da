import { useEffect, useState } from "react";
import { readOriginal, readThumbnail } from "../../storage/photoFiles.js";
import type { Photo } from "./usePhotos.js";

/** Many screenfuls, so that scrolling back shows them at once. */
const KEPT_THUMBNAILS = 600;

/** The least recently used comes first. */
const thumbnails = new Map<string, { url?: string; loading: Promise<string>; users: number }>();

function releaseOldThumbnails(): void {
  for (const [id, { url, users }] of thumbnails) {
    if (thumbnails.size <= KEPT_THUMBNAILS) return;
    if (users > 0 || !url) continue;
    URL.revokeObjectURL(url);
    thumbnails.delete(id);
  }
}

/** The address of a photo's thumbnail. The user's own are read from storage when first shown. */
export function useThumbnailUrl({ id, sample }: Photo): string | undefined {
  const [loaded, setLoaded] = useState<{ id: string; url: string }>();
  useEffect(() => {
    if (sample) return;
    const entry = thumbnails.get(id) ?? {
      loading: readThumbnail(id).then((blob) => URL.createObjectURL(blob)),
      users: 0,
    };
    thumbnails.delete(id);
    thumbnails.set(id, entry);
    entry.users++;
    let isWanted = true;
    entry.loading.then(
      (url) => {
        entry.url = url;
        if (isWanted) setLoaded({ id, url });
      },
      () => thumbnails.delete(id),
    );
    return () => {
      isWanted = false;
      entry.users--;
      releaseOldThumbnails();
    };
  }, [id, sample]);
  return sample?.thumbnailUrl ?? (loaded?.id === id ? loaded.url : thumbnails.get(id)?.url);
}

/** The address of a photo at its full size. If that cannot be read, there is none. */
export function useOriginalUrl({ id, sample }: Photo): string | undefined {
  const [loaded, setLoaded] = useState<{ id: string; url: string }>();
  useEffect(() => {
    if (sample) return;
    let isWanted = true;
    let url: string | undefined;
    readOriginal(id).then(
      (blob) => isWanted && setLoaded({ id, url: (url = URL.createObjectURL(blob)) }),
      () => undefined,
    );
    return () => {
      isWanted = false;
      if (url) URL.revokeObjectURL(url);
    };
  }, [id, sample]);
  return sample?.url ?? (loaded?.id === id ? loaded.url : undefined);
}
