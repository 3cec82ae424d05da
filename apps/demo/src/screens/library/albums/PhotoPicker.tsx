import type { ReactElement } from "react";
import { Button, NavigationTitle, Toolbar, ToolbarItem, useDismiss } from "react-swiftui-toolbar";
import { type Collection, countPhotos, idsOf, usePhotosIn } from "../collections.js";
import { PhotoGrid } from "../grid/PhotoGrid.js";
import { useSelection } from "../grid/useSelection.js";

const ALL: Collection = { kind: "all" };

/** A sheet's content, for choosing among all of the library's photos. */
export function PhotoPicker({ onPick }: { onPick: (ids: string[]) => void }): ReactElement {
  const photos = usePhotosIn(ALL);
  const selection = useSelection(photos);
  const dismiss = useDismiss();

  function pick(): void {
    onPick(idsOf(selection.photos));
    dismiss();
  }

  return (
    <>
      <NavigationTitle subtitle={`${countPhotos(selection.photos.length)} Selected`}>
        Add to Album
      </NavigationTitle>
      <PhotoGrid collection={ALL} photos={photos} selection={selection} />
      <Toolbar>
        <ToolbarItem placement="cancellationAction">
          <Button buttonRole="cancel" onClick={dismiss} />
        </ToolbarItem>
        <ToolbarItem placement="confirmationAction">
          <Button disabled={selection.photos.length === 0} onClick={pick}>
            Add
          </Button>
        </ToolbarItem>
      </Toolbar>
    </>
  );
}
