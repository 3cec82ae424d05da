import type { CSSProperties, ReactElement } from "react";
import { Thumbnail } from "../../photos/Thumbnail.js";
import type { Photo } from "../../photos/usePhotos.js";
import "./Filmstrip.css";

/** How many photos show on each side of the current one. */
const REACH = 10;

interface FilmstripProps {
  photos: Photo[];
  index: number;
  onIndexChange: (index: number) => void;
}

/** A shortcut for pointers. Keyboards and screen readers have Previous and Next. */
export function Filmstrip({ photos, index, onIndexChange }: FilmstripProps): ReactElement {
  const first = Math.max(0, index - REACH);
  return (
    <div className="filmstrip" aria-hidden>
      {photos.slice(first, index + REACH + 1).map((photo, at) => {
        const distance = first + at - index;
        return (
          <div
            key={photo.id}
            title={photo.name}
            data-current={distance === 0 || undefined}
            style={{ "--distance": distance, "--side": Math.sign(distance) } as CSSProperties}
            onClick={() => onIndexChange(first + at)}
          >
            <Thumbnail photo={photo} />
          </div>
        );
      })}
    </div>
  );
}
