import type { ReactElement } from "react";
import { useThumbnailUrl } from "./pictureUrls.js";
import type { Photo } from "./usePhotos.js";
import "./filters.css";
import "./Thumbnail.css";

/** A small copy of a photo that covers its parent. It is decoration: the parent has the name. */
export function Thumbnail({ photo }: { photo: Photo }): ReactElement | null {
  const url = useThumbnailUrl(photo);
  if (!url) return null;
  return (
    <img
      className="thumbnail"
      src={url}
      alt=""
      loading="lazy"
      decoding="async"
      draggable={false}
      data-filter={photo.filter}
    />
  );
}
