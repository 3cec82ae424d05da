import { type ReactElement, useState } from "react";
import { Form, NavigationTitle, Sheet, TextField, useDismiss } from "react-swiftui-toolbar";
import { EditorToolbar } from "./EditorToolbar.js";

interface DescriptionFormProps {
  description: string;
  onChange: (description: string) => void;
}

function DescriptionForm({ description, onChange }: DescriptionFormProps): ReactElement {
  const [draft, setDraft] = useState(description);
  const dismiss = useDismiss();

  function save(text: string): void {
    onChange(text.trim());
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

interface DescriptionSheetProps extends DescriptionFormProps {
  open: boolean;
  onOpenChange: (open: boolean) => void;
}

export function DescriptionSheet(props: DescriptionSheetProps): ReactElement {
  const { open, onOpenChange, ...form } = props;
  return (
    <Sheet open={open} onOpenChange={onOpenChange} detents={[{ height: 200 }]}>
      <DescriptionForm {...form} />
    </Sheet>
  );
}
