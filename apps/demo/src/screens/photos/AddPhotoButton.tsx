import { type ReactElement, useState } from "react";
import { Alert, Button, SystemImage } from "react-swiftui-toolbar";
import { chooseFile } from "../../pictures/chooseFile.js";
import { importPicture } from "../../pictures/importPicture.js";
import { addPhoto } from "../../storage/addedPhotos.js";

export function AddPhotoButton({ onAdded }: { onAdded: (id: string) => void }): ReactElement {
  const [refusal, setRefusal] = useState("");
  const [isRefused, setRefused] = useState(false);

  async function add(): Promise<void> {
    const file = await chooseFile("image/*");
    if (!file) return;
    const name = file.name.replace(/(.)\.\w+$/, "$1");
    onAdded(await addPhoto(name, await importPicture(file)));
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
