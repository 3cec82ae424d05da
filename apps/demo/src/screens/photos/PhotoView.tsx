import type { CSSProperties, ReactElement } from "react";
import { BLUR_STRENGTH } from "../../pictures/filters.js";
import { useOriginalUrl, useThumbnailUrl } from "./pictureUrls.js";
import type { Photo } from "./usePhotos.js";
import "./filters.css";
import "./PhotoView.css";

interface PhotoViewProps {
  photo: Photo;
  showsDescription: boolean;
}

/** A photo, as large as fits in its parent. Its thumbnail shows until it has loaded. */
export function PhotoView({ photo, showsDescription }: PhotoViewProps): ReactElement {
  const thumbnailUrl = useThumbnailUrl(photo);
  const url = useOriginalUrl(photo);
  const style = { "--ratio": photo.width / photo.height, "--blur": BLUR_STRENGTH };
  return (
    <div className="photo-stage" style={style as CSSProperties}>
      <figure className="photo">
        <img
          src={url ?? thumbnailUrl}
          alt={photo.name}
          style={{ backgroundImage: thumbnailUrl && `url("${thumbnailUrl}")` }}
          data-filter={photo.filter}
          draggable={false}
        />
        {showsDescription && (
          <figcaption dir="auto" tabIndex={0}>
            {photo.description || "No description"}
          </figcaption>
        )}
      </figure>
    </div>
  );
}
