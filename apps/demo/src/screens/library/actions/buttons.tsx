import type { ReactElement } from "react";
import { Button, ShareLink, SystemImage } from "react-swiftui-toolbar";
import { recoverPhotos, setFavorite } from "../../../storage/library.js";
import { exportPhoto } from "../../photos/exportPhoto.js";
import type { Photo } from "../../photos/usePhotos.js";
import { idsOf } from "../collections.js";
import { useLibrary } from "../LibraryProvider.js";
import { usePhotoActions } from "./PhotoActions.js";

// Each is a button in a bar, and a row in a menu.

interface ActionProps {
  photos: Photo[];
}

export function ShareButton({ photos }: ActionProps): ReactElement {
  async function exportAll(): Promise<ShareData> {
    const files: File[] = [];
    // In turn, since each takes a canvas.
    for (const photo of photos) files.push(await exportPhoto(photo));
    return { files };
  }
  return <ShareLink item={exportAll} disabled={photos.length === 0} />;
}

export function FavoriteButton({ photos }: ActionProps): ReactElement {
  const { favorites } = useLibrary();
  const { finish } = usePhotoActions();
  const areFavorites = photos.length > 0 && photos.every(({ id }) => favorites.has(id));
  return (
    <Button
      icon={<SystemImage name={areFavorites ? "heart.slash" : "heart"} />}
      disabled={photos.length === 0}
      onClick={() => {
        setFavorite(idsOf(photos), !areFavorites);
        finish();
      }}
    >
      {areFavorites ? "Unfavorite" : "Favorite"}
    </Button>
  );
}

export function RecoverButton({ photos }: ActionProps): ReactElement {
  const { finish } = usePhotoActions();
  return (
    <Button
      icon={<SystemImage name="arrow.uturn.backward" />}
      disabled={photos.length === 0}
      onClick={() => {
        recoverPhotos(idsOf(photos));
        finish();
      }}
    >
      Recover
    </Button>
  );
}

export function DeleteButton({
  photos,
  shortcut,
}: ActionProps & { shortcut?: string }): ReactElement {
  const { ask } = usePhotoActions();
  return (
    <Button
      buttonRole="destructive"
      icon={<SystemImage name="trash" />}
      shortcut={shortcut}
      disabled={photos.length === 0}
      onClick={() => ask("delete", photos)}
    >
      Delete
    </Button>
  );
}
