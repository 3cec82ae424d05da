import { type ReactElement, useState } from "react";
import { Alert, Button, SystemImage } from "react-swiftui-toolbar";
import { deletePhoto } from "../../storage/addedPhotos.js";
import { forgetEdits } from "../../storage/photoEdits.js";

export function DeletePhotoButton({ id }: { id: string }): ReactElement {
  const [isAsking, setAsking] = useState(false);

  function remove(): void {
    forgetEdits(id);
    void deletePhoto(id);
  }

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
        message="Your original file is not touched."
        open={isAsking}
        onOpenChange={setAsking}
      >
        <Button buttonRole="cancel">Cancel</Button>
        <Button buttonRole="destructive" onClick={remove}>
          Delete
        </Button>
      </Alert>
    </>
  );
}
