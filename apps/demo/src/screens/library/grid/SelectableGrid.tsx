import type { ReactElement, ReactNode } from "react";
import { Button, ToolbarItem, useEditMode } from "react-swiftui-toolbar";
import { StorageNotice } from "../../../storage/StorageNotice.js";
import type { Photo } from "../../photos/usePhotos.js";
import { PhotoActions } from "../actions/PhotoActions.js";
import type { Collection } from "../collections.js";
import { useLibrary } from "../LibraryProvider.js";
import { PhotoGrid } from "./PhotoGrid.js";
import { SelectionToolbar } from "./SelectionToolbar.js";
import { useSelection } from "./useSelection.js";

interface SelectableGridProps {
  collection: Collection;
  photos: Photo[];
  revealedId?: string;
  /** Shown when there are no photos. */
  empty: ReactNode;
  /** The screen's own toolbar items, which give way to those of a selection. */
  children?: ReactNode;
}

export function SelectableGrid({
  collection,
  photos,
  revealedId,
  empty,
  children,
}: SelectableGridProps): ReactElement {
  const { problem, isLoading } = useLibrary();
  const { isEditing, setEditing } = useEditMode();
  const selection = useSelection(photos);

  function finish(): void {
    setEditing(false);
    selection.selectOnly([]);
  }

  return (
    <PhotoActions collection={collection} onDone={finish}>
      <StorageNotice problem={problem} />
      {photos.length > 0 && (
        <PhotoGrid
          collection={collection}
          photos={photos}
          revealedId={revealedId}
          selection={isEditing ? selection : undefined}
        />
      )}
      {photos.length === 0 && !isLoading && empty}

      {isEditing ? (
        <SelectionToolbar all={photos} selection={selection} onCancel={finish} />
      ) : (
        <>
          {children}
          <ToolbarItem placement="topBarTrailing">
            <Button disabled={photos.length === 0} onClick={() => setEditing(true)}>
              Select
            </Button>
          </ToolbarItem>
        </>
      )}
    </PhotoActions>
  );
}
