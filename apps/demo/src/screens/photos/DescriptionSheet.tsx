import { type ReactElement, type SyntheticEvent, useState } from "react";
import { Form, NavigationTitle, Sheet, TextEditor, useDismiss } from "react-swiftui-toolbar";
import { editPhoto } from "../../storage/photoEdits.js";
import { isPlainEnter } from "../../text/isPlainEnter.js";
import { EditorToolbar } from "./EditorToolbar.js";
import type { Photo } from "./usePhotos.js";

/** Unlike an input, a textarea starts with the caret before its text. */
function putCaretAtEnd(editor: HTMLTextAreaElement | null): void {
  editor?.setSelectionRange(editor.value.length, editor.value.length);
}

/** Enter saves, and Shift+Enter starts a new line. */
function DescriptionForm({ photo }: { photo: Photo }): ReactElement {
  // The draft stays with its photo, even if another one comes to show behind the sheet.
  const [id] = useState(photo.id);
  const [draft, setDraft] = useState(photo.description);
  const dismiss = useDismiss();

  function save(text: string): void {
    editPhoto(id, { description: text.trim() });
    dismiss();
  }

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    save(draft);
  }

  return (
    <Form onSubmit={submit}>
      <NavigationTitle>Edit description</NavigationTitle>
      <TextEditor
        ref={putCaretAtEnd}
        label="Description"
        hideLabel
        rows={2}
        autoFocus
        dir="auto"
        enterKeyHint="done"
        value={draft}
        onChange={(event) => setDraft(event.target.value)}
        onKeyDown={(event) => isPlainEnter(event) && submit(event)}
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
