import type { ReactElement } from "react";
import { Divider } from "react-swiftui-toolbar";
import type { Photo } from "../../photos/usePhotos.js";
import { AlbumMenu } from "./AlbumMenu.js";
import { DeleteButton, FavoriteButton, RecoverButton, ShareButton } from "./buttons.js";
import { usePhotoActions } from "./PhotoActions.js";

/** The rows of a cell's context menu. */
export function PhotoMenu({ photos }: { photos: Photo[] }): ReactElement {
  return (
    <>
      {usePhotoActions().collection.kind === "deleted" ? (
        <RecoverButton photos={photos} />
      ) : (
        <>
          <ShareButton photos={photos} />
          <FavoriteButton photos={photos} />
          <AlbumMenu photos={photos} />
        </>
      )}
      <Divider />
      <DeleteButton photos={photos} />
    </>
  );
}
