import { type ReactElement, useState } from "react";
import { Alert, Button, SystemImage } from "react-swiftui-toolbar";
import { chooseFiles } from "../../pictures/chooseFiles.js";
import { addPhoto } from "../../storage/addedPhotos.js";

export function AddPhotoButton({ onAdded }: { onAdded: (id: string) => void }): ReactElement {
  const [refusal, setRefusal] = useState("");
  const [isRefused, setRefused] = useState(false);

  async function add(): Promise<void> {
    const [file] = await chooseFiles({ multiple: false });
    if (file) onAdded(await addPhoto(file));
  }

  function refuse(error: Error): void {
    setRefusal(error.message);
    setRefused(true);
  }

  return (
    <>
      <Button
        icon={<SystemImage name="photo.badge.plus" />}
        onClick={() => void add().catch(refuse)}
      >
        Add photo
      </Button>
      <Alert
        title="Could not add the photo"
        message={refusal}
        open={isRefused}
        onOpenChange={setRefused}
      />
    </>
  );
}
