"use client";

import { useId, useState, type ReactElement, type SubmitEvent } from "react";
import { Button, NavigationTitle, Sheet, Toolbar, ToolbarItem } from "react-swiftui-toolbar";
import type { Book, BookChanges } from "@/lib/books";

interface EditBookProps {
  book: Book;
  onSave: (changes: BookChanges) => Promise<void>;
}

/** The Edit button, and the sheet that it opens. */
export function EditBook({ book, onSave }: EditBookProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const formId = useId();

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
        <form id={formId} onSubmit={save}>
          <input aria-label="Title" name="title" defaultValue={book.title} required />
        </form>
        <Toolbar>
          <ToolbarItem placement="cancellationAction">
            <Button buttonRole="cancel" onClick={() => setOpen(false)} />
          </ToolbarItem>
          <ToolbarItem placement="confirmationAction">
            <Button type="submit" form={formId}>
              Save
            </Button>
          </ToolbarItem>
        </Toolbar>
      </Sheet>
    </ToolbarItem>
  );
}
