import { type ReactElement, useState } from "react";
import { Alert, Button, SystemImage } from "react-swiftui-toolbar";
import { deletePhoto } from "../../storage/addedPhotos.js";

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
        message="Your original file is not touched."
        open={isAsking}
        onOpenChange={setAsking}
      >
        <Button buttonRole="cancel">Cancel</Button>
        <Button buttonRole="destructive" onClick={() => void deletePhoto(id)}>
          Delete
        </Button>
      </Alert>
    </>
  );
}
