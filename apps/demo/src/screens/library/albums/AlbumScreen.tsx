import { type ReactElement, useState } from "react";
import {
  Button,
  ContentUnavailableView,
  NavigationTitle,
  Sheet,
  SystemImage,
  ToolbarItem,
  ToolbarSpacer,
} from "react-swiftui-toolbar";
import { addToAlbum, renameAlbum } from "../../../storage/library.js";
import { type Collection, countPhotos, usePhotosIn } from "../collections.js";
import { SelectableGrid } from "../grid/SelectableGrid.js";
import { useLibrary } from "../LibraryProvider.js";
import { PhotoPicker } from "./PhotoPicker.js";

const FAVORITES = {
  title: "Favorites",
  symbol: "heart",
  hint: "Photos that you give a heart show here.",
} as const;
const DELETED = {
  title: "Recently Deleted",
  symbol: "trash",
  hint: "Deleted photos wait here until you recover or remove them.",
} as const;
const MISSING = {
  title: "Album",
  symbol: "rectangle.stack",
  hint: "This album has been deleted.",
} as const;

/** The grid of one of the user's albums, of Favorites or of Recently Deleted. */
export function AlbumScreen({ collection }: { collection: Collection }): ReactElement {
  const { albums } = useLibrary();
  const photos = usePhotosIn(collection);
  const [isPicking, setPicking] = useState(false);
  const album = albums.find(({ id }) => collection.kind === "album" && id === collection.id);
  const { title, symbol, hint } =
    collection.kind === "album" ? MISSING : collection.kind === "deleted" ? DELETED : FAVORITES;

  return (
    <>
      <NavigationTitle
        displayMode="inline"
        subtitle={countPhotos(photos.length)}
        onRename={album && ((name) => renameAlbum(album.id, name))}
      >
        {album?.name ?? title}
      </NavigationTitle>
      <SelectableGrid
        collection={collection}
        photos={photos}
        empty={
          <ContentUnavailableView
            icon={<SystemImage name={symbol} />}
            title="No Photos"
            description={!album && hint}
          >
            {album && <Button onClick={() => setPicking(true)}>Choose Photos</Button>}
          </ContentUnavailableView>
        }
      >
        {album && (
          <>
            <ToolbarItem placement="topBarTrailing">
              <Button icon={<SystemImage name="plus" />} onClick={() => setPicking(true)}>
                Add Photos
              </Button>
            </ToolbarItem>
            <ToolbarSpacer placement="topBarTrailing" size="fixed" />
          </>
        )}
      </SelectableGrid>
      <Sheet size="page" open={isPicking} onOpenChange={setPicking}>
        <PhotoPicker onPick={(ids) => album && addToAlbum(album.id, ids)} />
      </Sheet>
    </>
  );
}
