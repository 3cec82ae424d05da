import { useState, type ReactElement, type SubmitEvent } from "react";
import {
  Button,
  Form,
  NavigationTitle,
  Sheet,
  TextField,
  Toolbar,
  ToolbarItem,
} from "react-swiftui-toolbar";
import type { Book, BookChanges } from "../books";

interface EditBookProps {
  book: Book;
  onSave: (changes: BookChanges) => Promise<void>;
}

/** The Edit button, and the sheet that it opens. */
export function EditBook({ book, onSave }: EditBookProps): ReactElement {
  const [isOpen, setOpen] = useState(false);

  async function save(event: SubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    await onSave({ title: String(new FormData(event.currentTarget).get("title")) });
    setOpen(false);
  }

  return (
    <ToolbarItem placement="primaryAction">
      <Button onClick={() => setOpen(true)}>Edit</Button>
      <Sheet open={isOpen} onOpenChange={setOpen}>
        <NavigationTitle>Edit Book</NavigationTitle>
        <Form onSubmit={save}>
          <TextField label="Title" name="title" defaultValue={book.title} required />
        </Form>
        <Toolbar>
          <ToolbarItem placement="cancellationAction">
            <Button buttonRole="cancel" onClick={() => setOpen(false)} />
          </ToolbarItem>
          <ToolbarItem placement="confirmationAction">
            <Button type="submit">Save</Button>
          </ToolbarItem>
        </Toolbar>
      </Sheet>
    </ToolbarItem>
  );
}
