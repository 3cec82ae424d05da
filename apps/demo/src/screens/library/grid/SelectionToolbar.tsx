import type { ReactElement } from "react";
import {
  Button,
  Spacer,
  Toolbar,
  ToolbarItem,
  ToolbarItemGroup,
  ToolbarOverflowMenu,
} from "react-swiftui-toolbar";
import type { Photo } from "../../photos/usePhotos.js";
import { AlbumMenu } from "../actions/AlbumMenu.js";
import { DeleteButton, FavoriteButton, RecoverButton, ShareButton } from "../actions/buttons.js";
import { usePhotoActions } from "../actions/PhotoActions.js";
import { countPhotos } from "../collections.js";
import { HiddenTabBar } from "../HiddenTabBar.js";
import type { Selection } from "./useSelection.js";

interface SelectionToolbarProps {
  all: Photo[];
  selection: Selection;
  onCancel: () => void;
}

export function SelectionToolbar({
  all,
  selection,
  onCancel,
}: SelectionToolbarProps): ReactElement {
  const { photos, selectOnly } = selection;
  const isTrash = usePhotoActions().collection.kind === "deleted";
  const hasAll = photos.length === all.length;

  return (
    <Toolbar removing="back">
      <HiddenTabBar />
      <ToolbarItem placement="topBarLeading">
        <Button shortcut="mod+a" onClick={() => selectOnly(hasAll ? [] : all)}>
          {hasAll ? "Deselect All" : "Select All"}
        </Button>
      </ToolbarItem>
      <ToolbarItem placement="topBarTrailing">
        <Button buttonRole="cancel" shortcut="escape" onClick={onCancel} />
      </ToolbarItem>

      <ToolbarItemGroup placement="bottomBar">
        {isTrash ? <RecoverButton photos={photos} /> : <ShareButton photos={photos} />}
        <Spacer />
        <DeleteButton photos={photos} shortcut="backspace" />
      </ToolbarItemGroup>
      <ToolbarItem placement="status">
        {photos.length > 0 ? `${countPhotos(photos.length)} Selected` : "Select Photos"}
      </ToolbarItem>
      {!isTrash && (
        <ToolbarOverflowMenu bar="bottomBar">
          <FavoriteButton photos={photos} />
          <AlbumMenu photos={photos} />
        </ToolbarOverflowMenu>
      )}
    </Toolbar>
  );
}
