import type { ReactElement } from "react";
import { Button, ConfirmationDialog } from "react-swiftui-toolbar";
import { deletePhoto } from "../../../storage/addedPhotos.js";
import { eraseSamples, forgetPhotos, isTrashed, trashPhotos } from "../../../storage/library.js";
import type { Photo } from "../../photos/usePhotos.js";
import { countPhotos, idsOf } from "../collections.js";

interface DeleteDialogProps {
  photos: Photo[];
  isForGood: boolean;
  open: boolean;
  onOpenChange: (open: boolean) => void;
  onDelete: () => void;
}

/** A photo that storage refuses to delete stays in Recently Deleted for the next visit. */
async function erase(photos: Photo[]): Promise<void> {
  const sampleIds = idsOf(photos.filter(({ sample }) => sample));
  eraseSamples(sampleIds);
  forgetPhotos(sampleIds);
  for (const { id, sample } of photos) {
    // The user may have recovered it while the earlier ones were being deleted.
    if (!sample && isTrashed(id) && (await deletePhoto(id))) forgetPhotos([id]);
  }
}

export function DeleteDialog({
  photos,
  isForGood,
  onDelete,
  ...dialog
}: DeleteDialogProps): ReactElement {
  const isOne = photos.length === 1;
  const subject = isOne ? "This photo" : "These photos";
  const message = isForGood
    ? `${subject} will be removed for good. This cannot be undone.`
    : `${subject} will move to Recently Deleted, where you can recover ${isOne ? "it" : "them"}.`;

  function confirm(): void {
    if (isForGood) void erase(photos);
    else trashPhotos(idsOf(photos));
    onDelete();
  }

  return (
    <ConfirmationDialog message={message} {...dialog}>
      <Button buttonRole="destructive" onClick={confirm}>
        Delete {isOne ? "Photo" : countPhotos(photos.length)}
      </Button>
    </ConfirmationDialog>
  );
}
