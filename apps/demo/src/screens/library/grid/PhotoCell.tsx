import { type CSSProperties, memo, type MouseEvent, type ReactElement } from "react";
import { ContextMenu, NavigationLink, SystemImage } from "react-swiftui-toolbar";
import { Thumbnail } from "../../photos/Thumbnail.js";
import type { Photo } from "../../photos/usePhotos.js";
import { PhotoMenu } from "../actions/PhotoMenu.js";
import type { Collection, Destination } from "../collections.js";
import { GAP } from "./useGridWindow.js";
import type { Selection } from "./useSelection.js";

interface PhotoCellProps {
  photo: Photo;
  collection: Collection;
  selection?: Selection;
  index: number;
  count: number;
  columns: number;
  pitch: number;
  isFavorite: boolean;
  isTabStop: boolean;
  onOpen: (id: string) => void;
  onFocus: (index: number) => void;
}

function boxOf({ index, columns, pitch }: PhotoCellProps): CSSProperties {
  return {
    insetBlockStart: Math.floor(index / columns) * pitch,
    insetInlineStart: (index % columns) * pitch,
    inlineSize: pitch - GAP,
    blockSize: pitch - GAP,
  };
}

export const PhotoCell = memo(function PhotoCell(props: PhotoCellProps): ReactElement {
  const { photo, collection, selection, index, count, isFavorite, isTabStop, onOpen, onFocus } =
    props;
  const isSelected = selection?.ids.has(photo.id);
  const destination: Destination = { collection, photoId: photo.id };

  function press(event: MouseEvent): void {
    if (!selection) return onOpen(photo.id);
    event.preventDefault();
    selection.toggle(photo.id, event.shiftKey);
  }

  return (
    <li data-id={photo.id} aria-posinset={index + 1} aria-setsize={count} style={boxOf(props)}>
      <ContextMenu
        disabled={collection.kind === "all"}
        menu={<PhotoMenu photos={selection && isSelected ? selection.photos : [photo]} />}
      >
        <NavigationLink value={destination} transition="zoom" onClick={press} asChild>
          <button
            type="button"
            className="photo-cell"
            role={selection && "checkbox"}
            aria-checked={isSelected}
            aria-label={isFavorite ? `${photo.name}, favorite` : photo.name}
            tabIndex={isTabStop ? 0 : -1}
            onFocus={() => onFocus(index)}
          >
            <Thumbnail photo={photo} />
            {isFavorite && <SystemImage name="heart.fill" className="photo-cell-heart" />}
            {selection && (
              <span className="photo-cell-check">
                {isSelected && <SystemImage name="checkmark" />}
              </span>
            )}
          </button>
        </NavigationLink>
      </ContextMenu>
    </li>
  );
});
