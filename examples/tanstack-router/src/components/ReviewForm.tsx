import { useState, type ReactElement } from "react";
import {
  Button,
  Form,
  NavigationTitle,
  TextEditor,
  Toolbar,
  ToolbarAppearance,
  ToolbarItem,
  useDismiss,
} from "react-swiftui-toolbar";
import type { Book, BookChanges } from "../books";
import { Guard } from "./Guard";

interface ReviewFormProps {
  book: Book;
  onSave: (changes: BookChanges) => Promise<void>;
}

export function ReviewForm({ book, onSave }: ReviewFormProps): ReactElement {
  const saved = book.review ?? "";
  const [review, setReview] = useState(saved);
  const isDirty = review !== saved;
  const dismiss = useDismiss();
  return (
    <>
      <NavigationTitle displayMode="inline" subtitle={book.title}>
        Review
      </NavigationTitle>
      <Form>
        <TextEditor
          label="Your review"
          value={review}
          onChange={(event) => setReview(event.target.value)}
        />
      </Form>
      <Toolbar>
        <ToolbarItem placement="confirmationAction">
          {isDirty ? (
            <Button onClick={() => onSave({ review })}>Save</Button>
          ) : (
            <Button onClick={dismiss}>Done</Button>
          )}
        </ToolbarItem>
      </Toolbar>
      <ToolbarAppearance for="tabBar" visibility="hidden" />
      <Guard isDirty={isDirty} />
    </>
  );
}
