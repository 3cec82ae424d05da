import type { ReactElement } from "react";
import { Button, Divider, Menu, SystemImage, Toggle } from "react-swiftui-toolbar";
import { addToAlbum, removeFromAlbum } from "../../../storage/library.js";
import type { Photo } from "../../photos/usePhotos.js";
import { idsOf } from "../collections.js";
import { useLibrary } from "../LibraryProvider.js";
import { usePhotoActions } from "./PhotoActions.js";

/** Add to Album, with a checkmark on each that has all of the photos. In an album, Remove follows it. */
export function AlbumMenu({ photos }: { photos: Photo[] }): ReactElement {
  const { albums } = useLibrary();
  const { collection, ask, finish } = usePhotoActions();
  const ids = idsOf(photos);

  function hasAll(photoIds: string[]): boolean {
    const members = new Set(photoIds);
    return ids.every((id) => members.has(id));
  }

  function file(albumId: string, isIn: boolean): void {
    (isIn ? addToAlbum : removeFromAlbum)(albumId, ids);
    finish();
  }

  return (
    <>
      <Menu
        label="Add to Album"
        icon={<SystemImage name="rectangle.stack.badge.plus" />}
        disabled={ids.length === 0}
      >
        {albums.map(({ id, name, photoIds }) => (
          <Toggle key={id} pressed={hasAll(photoIds)} onPressedChange={(isIn) => file(id, isIn)}>
            {name}
          </Toggle>
        ))}
        <Divider />
        <Button icon={<SystemImage name="plus" />} onClick={() => ask("albumName", photos)}>
          New Album…
        </Button>
      </Menu>
      {collection.kind === "album" && (
        <Button
          icon={<SystemImage name="minus.circle" />}
          disabled={ids.length === 0}
          onClick={() => file(collection.id, false)}
        >
          Remove from Album
        </Button>
      )}
    </>
  );
}
