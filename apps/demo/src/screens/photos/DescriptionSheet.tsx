import { type ReactElement, useState } from "react";
import { Form, NavigationTitle, Sheet, TextField, useDismiss } from "react-swiftui-toolbar";
import { editPhoto } from "../../storage/photoEdits.js";
import { EditorToolbar } from "./EditorToolbar.js";
import type { Photo } from "./usePhotos.js";

function DescriptionForm({ photo }: { photo: Photo }): ReactElement {
  // The draft stays with its photo, even if another one comes to show behind the sheet.
  const [id] = useState(photo.id);
  const [draft, setDraft] = useState(photo.description);
  const dismiss = useDismiss();

  function save(text: string): void {
    editPhoto(id, { description: text.trim() });
    dismiss();
  }

  return (
    <Form
      onSubmit={(event) => {
        event.preventDefault();
        save(draft);
      }}
    >
      <NavigationTitle>Edit description</NavigationTitle>
      <TextField
        label="Description"
        hideLabel
        autoFocus
        dir="auto"
        enterKeyHint="done"
        value={draft}
        onChange={(event) => setDraft(event.target.value)}
      />
      <EditorToolbar onDelete={() => save("")} onSave={() => save(draft)} onCancel={dismiss} />
    </Form>
  );
}

interface DescriptionSheetProps {
  photo: Photo;
  open: boolean;
  onOpenChange: (open: boolean) => void;
}

export function DescriptionSheet({
  photo,
  open,
  onOpenChange,
}: DescriptionSheetProps): ReactElement {
  return (
    <Sheet open={open} onOpenChange={onOpenChange} detents={[{ height: 200 }]}>
      <DescriptionForm photo={photo} />
    </Sheet>
  );
}
