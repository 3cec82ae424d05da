import { type KeyboardEvent, type ReactElement, use, useEffect, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { usePlatform } from "react-swiftui-toolbar";
import type { Photo } from "../../photos/usePhotos.js";
import type { Collection } from "../collections.js";
import { forwardSignOf } from "../direction.js";
import { useLibrary } from "../LibraryProvider.js";
import { ViewedPhotoContext } from "../viewer/ViewedPhotoContext.js";
import { PhotoCell } from "./PhotoCell.js";
import { GRID_TAB_STOP } from "./tabStop.js";
import { GAP, useGridWindow } from "./useGridWindow.js";
import { useScrollAnchor } from "./useScrollAnchor.js";
import type { Selection } from "./useSelection.js";
import "./PhotoGrid.css";

const PHONE_CELL_SIZES = { small: 80, medium: 130, large: 200 };
const WIDE_CELL_SIZES = { small: 110, medium: 180, large: 280 };

interface PhotoGridProps {
  collection: Collection;
  photos: Photo[];
  /** With one, a press selects a photo and does not open it. */
  selection?: Selection;
  /** When this changes, the grid scrolls to that photo. */
  revealedId?: string;
}

function stepFor({ key, currentTarget }: KeyboardEvent, columns: number): number | undefined {
  const right = forwardSignOf(currentTarget);
  return {
    ArrowLeft: -right,
    ArrowRight: right,
    ArrowUp: -columns,
    ArrowDown: columns,
    Home: -Infinity,
    End: Infinity,
  }[key];
}

/** Renders only the cells near the screen. It is one Tab stop, and the arrow keys move within it. */
export function PhotoGrid({
  collection,
  photos,
  selection,
  revealedId,
}: PhotoGridProps): ReactElement {
  const ref = useRef<HTMLUListElement>(null);
  const { view, favorites, isLoading } = useLibrary();
  const { viewedId, view: onOpen } = use(ViewedPhotoContext);
  const sizes = usePlatform() === "iphone" ? PHONE_CELL_SIZES : WIDE_CELL_SIZES;
  const { columns, pitch, firstRow, endRow } = useGridWindow(ref, sizes[view.size]);
  useScrollAnchor(JSON.stringify(collection), isLoading ? 0 : pitch / columns);

  const [focusedIndex, setFocusedIndex] = useState(0);
  const tabStop = Math.min(focusedIndex, photos.length - 1);
  const nearScreen = Array.from(
    { length: (endRow - firstRow) * columns },
    (_, at) => firstRow * columns + at,
  );
  const indexOf = (wanted?: string): number => photos.findIndex(({ id }) => id === wanted);
  const rendered = [
    ...new Set([...nearScreen, tabStop, indexOf(viewedId), indexOf(revealedId)]),
  ].sort((a, b) => a - b);

  useEffect(() => {
    if (revealedId)
      ref.current?.querySelector(`[data-id="${revealedId}"]`)?.scrollIntoView({ block: "nearest" });
  }, [revealedId]);

  function moveFocus(event: KeyboardEvent<HTMLElement>): void {
    const step = stepFor(event, columns);
    // A cell's menu is elsewhere in the document, but its keys bubble here.
    if (!step || event.altKey || !event.currentTarget.contains(event.target as Node)) return;
    event.preventDefault();
    if (step === -columns && tabStop < columns) return;
    flushSync(() => setFocusedIndex(Math.max(0, Math.min(photos.length - 1, tabStop + step))));
    ref.current?.querySelector<HTMLElement>(GRID_TAB_STOP)?.focus();
  }

  return (
    <ul
      ref={ref}
      aria-label="Photos"
      className="photo-grid"
      style={{ blockSize: Math.max(0, Math.ceil(photos.length / columns) * pitch - GAP) }}
      onKeyDown={moveFocus}
    >
      {rendered.map((index) => {
        const photo = pitch > 0 && photos[index];
        return (
          photo && (
            <PhotoCell
              key={photo.id}
              {...{ photo, collection, selection, index, columns, pitch, onOpen }}
              count={photos.length}
              isFavorite={favorites.has(photo.id)}
              isTabStop={index === tabStop}
              onFocus={setFocusedIndex}
            />
          )
        );
      })}
    </ul>
  );
}
