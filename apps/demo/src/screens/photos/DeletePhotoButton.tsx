import { type ReactElement, useState } from "react";
import { Alert, Button, SystemImage } from "react-swiftui-toolbar";
import { trashPhotos } from "../../storage/library.js";

export function DeletePhotoButton({ id }: { id: string }): ReactElement {
  const [isAsking, setAsking] = useState(false);

  return (
    <>
      <Button
        buttonRole="destructive"
        icon={<SystemImage name="trash" />}
        onClick={() => setAsking(true)}
      >
        Delete photo
      </Button>
      <Alert
        title="Delete this photo?"
        message="It will move to Recently Deleted in the photo library, where you can recover it."
        open={isAsking}
        onOpenChange={setAsking}
      >
        <Button buttonRole="cancel">Cancel</Button>
        <Button buttonRole="destructive" onClick={() => trashPhotos([id])}>
          Delete
        </Button>
      </Alert>
    </>
  );
}
