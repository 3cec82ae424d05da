import { type ReactElement, type SubmitEvent, useState } from "react";
import {
  Button,
  Form,
  NavigationTitle,
  Sheet,
  TextField,
  Toolbar,
  ToolbarItem,
  useDismiss,
} from "react-swiftui-toolbar";

interface PromptProps {
  title: string;
  /** The field's name. */
  label: string;
  defaultValue?: string;
  /** Receives the text, trimmed and never empty. */
  onSubmit: (text: string) => void;
}

export interface PromptSheetProps extends PromptProps {
  open: boolean;
  onOpenChange: (open: boolean) => void;
}

/** A sheet that asks for one line of text. */
export function PromptSheet({ open, onOpenChange, ...prompt }: PromptSheetProps): ReactElement {
  return (
    <Sheet open={open} onOpenChange={onOpenChange} detents={["medium"]}>
      <Prompt {...prompt} />
    </Sheet>
  );
}

/** The content of such a sheet. Done is disabled while the field is empty. */
export function Prompt({ title, label, defaultValue = "", onSubmit }: PromptProps): ReactElement {
  const [text, setText] = useState(defaultValue);
  const dismiss = useDismiss();

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    if (!text.trim()) return;
    onSubmit(text.trim());
    dismiss();
  }

  return (
    <Form onSubmit={submit}>
      <NavigationTitle>{title}</NavigationTitle>

      <TextField
        label={label}
        hideLabel
        autoFocus
        value={text}
        onChange={(event) => setText(event.target.value)}
      />

      <Toolbar>
        <ToolbarItem placement="cancellationAction">
          <Button onClick={dismiss}>Cancel</Button>
        </ToolbarItem>
        <ToolbarItem placement="confirmationAction">
          <Button type="submit" disabled={!text.trim()}>
            Done
          </Button>
        </ToolbarItem>
      </Toolbar>
    </Form>
  );
}
