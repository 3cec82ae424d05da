import { type ReactElement, useState } from "react";
import {
  Button,
  Section,
  Spacer,
  SystemImage,
  Toggle,
  Toolbar,
  ToolbarItemGroup,
  ToolbarOverflowMenu,
} from "react-swiftui-toolbar";
import { setFavorite } from "../../../storage/library.js";
import { editPhoto } from "../../../storage/photoEdits.js";
import { DescriptionSheet } from "../../photos/DescriptionSheet.js";
import { FiltersButton } from "../../photos/FiltersButton.js";
import { SharePhotoButton } from "../../photos/SharePhotoButton.js";
import type { Photo } from "../../photos/usePhotos.js";
import { AlbumMenu } from "../actions/AlbumMenu.js";
import { DeleteButton, RecoverButton } from "../actions/buttons.js";
import { usePhotoActions } from "../actions/PhotoActions.js";
import { useLibrary } from "../LibraryProvider.js";

interface ViewerToolbarProps {
  photo: Photo;
  /** Left out at the first photo. */
  onPrevious?: () => void;
  /** Left out at the last photo. */
  onNext?: () => void;
  showsInfo: boolean;
  onShowsInfoChange: (shows: boolean) => void;
  showsDescription: boolean;
  onShowsDescriptionChange: (shows: boolean) => void;
}

export function ViewerToolbar({
  photo,
  onPrevious,
  onNext,
  ...props
}: ViewerToolbarProps): ReactElement {
  const isFavorite = useLibrary().favorites.has(photo.id);
  const isTrash = usePhotoActions().collection.kind === "deleted";
  const [isEditing, setEditing] = useState(false);

  return (
    <>
      <Toolbar>
        <ToolbarOverflowMenu>
          <Button icon={<SystemImage name="pencil" />} onClick={() => setEditing(true)}>
            Edit description
          </Button>
          <Toggle
            icon={<SystemImage name="doc.text" />}
            pressed={props.showsDescription}
            onPressedChange={props.onShowsDescriptionChange}
          >
            Show description
          </Toggle>
          {!isTrash && <AlbumMenu photos={[photo]} />}
          <Section>
            <Button
              icon={<SystemImage name="chevron.backward" />}
              disabled={!onPrevious}
              onClick={onPrevious}
            >
              Previous photo
            </Button>
            <Button
              icon={<SystemImage name="chevron.forward" />}
              disabled={!onNext}
              onClick={onNext}
            >
              Next photo
            </Button>
          </Section>
        </ToolbarOverflowMenu>

        <ToolbarItemGroup placement="bottomBar">
          {isTrash ? <RecoverButton photos={[photo]} /> : <SharePhotoButton photo={photo} />}
          <Spacer />
          {!isTrash && (
            <Toggle
              variant="plain"
              tint="#f02d5b"
              icon={<SystemImage name={isFavorite ? "heart.fill" : "heart"} />}
              shortcut="f"
              pressed={isFavorite}
              onPressedChange={(pressed) => setFavorite([photo.id], pressed)}
            >
              Favorite
            </Toggle>
          )}
          <Toggle
            icon={<SystemImage name="info.circle" />}
            shortcut="i"
            pressed={props.showsInfo}
            onPressedChange={props.onShowsInfoChange}
          >
            Info
          </Toggle>
          {!isTrash && <FiltersButton onChoose={(filter) => editPhoto(photo.id, { filter })} />}
          <Spacer />
          <DeleteButton photos={[photo]} shortcut="backspace" />
        </ToolbarItemGroup>
      </Toolbar>

      <DescriptionSheet open={isEditing} onOpenChange={setEditing} photo={photo} />
    </>
  );
}
