import { type ReactElement, useState } from "react";
import {
  Button,
  NavigationStack,
  NavigationTitle,
  Spacer,
  SystemImage,
  Toggle,
  Toolbar,
  ToolbarItem,
  ToolbarItemGroup,
  ToolbarOverflowMenu,
} from "react-swiftui-toolbar";
import { GalleryLink } from "../../shell/GalleryLink.js";
import { useLibraryData } from "../../storage/library.js";
import { editPhoto } from "../../storage/photoEdits.js";
import { StorageNotice } from "../../storage/StorageNotice.js";
import { AddPhotoButton } from "./AddPhotoButton.js";
import { DeletePhotoButton } from "./DeletePhotoButton.js";
import { DescriptionSheet } from "./DescriptionSheet.js";
import { FiltersButton } from "./FiltersButton.js";
import { PhotoScene } from "./PhotoScene.js";
import { PhotoView } from "./PhotoView.js";
import { SharePhotoButton } from "./SharePhotoButton.js";
import { usePhotos } from "./usePhotos.js";
import "./Photos.css";

const FEATURED = ["bridge", "bee", "dandelions"];

export default function Photos(): ReactElement {
  const { data: all, problem } = usePhotos();
  const { deleted } = useLibraryData().data;
  const photos = [
    // These stay even if the library deletes them, since the screen must always have a photo.
    ...FEATURED.flatMap((id) => all.filter((each) => each.id === id)),
    ...all.filter(({ id, sample }) => !sample && !deleted.includes(id)),
  ];
  const [shownId, setShownId] = useState<string>();
  const [isEditing, setEditing] = useState(false);
  const [showsDescription, setShowsDescription] = useState(false);
  const photo = photos.find(({ id }) => id === shownId) ?? photos[0]!;
  const index = photos.indexOf(photo);

  return (
    <NavigationStack>
      <NavigationTitle>Photo Memories</NavigationTitle>
      <StorageNotice problem={problem} />
      <PhotoScene photo={photo}>
        <div className="memory">
          <PhotoView key={photo.id} photo={photo} showsDescription={showsDescription} />
          <p dir="auto" aria-live="polite">
            {index + 1} of {photos.length} ·{" "}
            {photo.sample ? `Photo: ${photo.sample.credit}` : photo.name}
          </p>
        </div>
      </PhotoScene>

      <Toolbar>
        <ToolbarItem placement="topBarLeading">
          <Button icon={<SystemImage name="pencil" />} onClick={() => setEditing(true)}>
            Edit description
          </Button>
        </ToolbarItem>

        <ToolbarItemGroup placement="topBarTrailing">
          <Toggle
            icon={<SystemImage name="doc.text" />}
            pressed={showsDescription}
            onPressedChange={setShowsDescription}
          >
            Show description
          </Toggle>
          <Button
            icon={<SystemImage name="arrowshape.turn.up.forward" />}
            onClick={() => setShownId(photos[(index + 1) % photos.length]?.id)}
          >
            Next photo
          </Button>
        </ToolbarItemGroup>

        <ToolbarOverflowMenu>
          <AddPhotoButton onAdded={setShownId} />
          {!photo.sample && <DeletePhotoButton id={photo.id} />}
        </ToolbarOverflowMenu>
        <GalleryLink />

        <ToolbarItemGroup placement="bottomBar">
          <FiltersButton onChoose={(filter) => editPhoto(photo.id, { filter })} />
          <Spacer />
          <SharePhotoButton photo={photo} />
        </ToolbarItemGroup>
      </Toolbar>

      <DescriptionSheet open={isEditing} onOpenChange={setEditing} photo={photo} />
    </NavigationStack>
  );
}
