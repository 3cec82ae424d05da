import type { CSSProperties, ReactElement } from "react";
import { BLUR_STRENGTH } from "../../pictures/filters.js";
import type { Photo } from "./album.js";
import "./PhotoView.css";

interface PhotoViewProps {
  photo: Photo;
  /** Such as "2 of 3". */
  position: string;
  showsDescription: boolean;
}

export function PhotoView({ photo, position, showsDescription }: PhotoViewProps): ReactElement {
  const style = { "--ratio": photo.width / photo.height, "--blur": BLUR_STRENGTH };
  return (
    <div className="photo-stage" style={style as CSSProperties}>
      <figure className="photo" key={photo.id}>
        <img src={photo.url} alt={photo.name} data-filter={photo.filter} draggable={false} />
        {showsDescription && (
          <figcaption dir="auto" tabIndex={0}>
            {photo.description || "No description"}
          </figcaption>
        )}
      </figure>
      <p className="photo-credit" dir="auto" aria-live="polite">
        {position} · {photo.credit ? `Photo: ${photo.credit}` : photo.name}
      </p>
    </div>
  );
}
