import type { ReactElement } from "react";
import {
  Button,
  ContentUnavailableView,
  NavigationTitle,
  SystemImage,
  ToolbarItemGroup,
} from "react-swiftui-toolbar";
import { chooseFiles } from "../../pictures/chooseFiles.js";
import { GalleryLink } from "../../shell/GalleryLink.js";
import { changeView, restoreSamples } from "../../storage/library.js";
import { type Collection, countPhotos, usePhotosIn } from "./collections.js";
import { SelectableGrid } from "./grid/SelectableGrid.js";
import { useLibrary } from "./LibraryProvider.js";
import { ViewMenu } from "./ViewMenu.js";

const LIBRARY: Collection = { kind: "library" };
const SUFFIXES = { all: "", favorites: " · Favorites", edited: " · Edited" };

interface AllPhotosProps {
  /** The photo that was added last. */
  addedId?: string;
  onAdd: (files: File[]) => void;
}

/** The Library tab. */
export function AllPhotos({ addedId, onAdd }: AllPhotosProps): ReactElement {
  const { view, hasErasedSamples } = useLibrary();
  const photos = usePhotosIn(LIBRARY);
  const add = (): void => void chooseFiles({ multiple: true }).then(onAdd);

  const empty =
    view.filter === "all" ? (
      <ContentUnavailableView
        icon={<SystemImage name="photo.on.rectangle" />}
        title="No Photos"
        description="Choose pictures, or drop them here. They stay in this browser."
      >
        <Button onClick={add}>Choose Photos</Button>
        {hasErasedSamples && <Button onClick={restoreSamples}>Restore Sample Photos</Button>}
      </ContentUnavailableView>
    ) : (
      <ContentUnavailableView
        icon={<SystemImage name="line.3.horizontal.decrease" />}
        title={view.filter === "edited" ? "No Edited Photos" : "No Favorites"}
      >
        <Button onClick={() => changeView({ filter: "all" })}>Show All Photos</Button>
      </ContentUnavailableView>
    );

  return (
    <>
      <NavigationTitle subtitle={countPhotos(photos.length) + SUFFIXES[view.filter]}>
        Library
      </NavigationTitle>
      <SelectableGrid collection={LIBRARY} photos={photos} revealedId={addedId} empty={empty}>
        <ToolbarItemGroup placement="topBarLeading">
          <Button icon={<SystemImage name="plus" />} onClick={add}>
            Add Photos
          </Button>
          <ViewMenu />
        </ToolbarItemGroup>
        <GalleryLink />
      </SelectableGrid>
    </>
  );
}
