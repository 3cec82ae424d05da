import { useState, type ComponentType, type ReactElement } from "react";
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

interface ReviewFormProps {
  book: Book;
  onSave: (changes: BookChanges) => Promise<void>;
  /** Each of the router's modes has its own way to ask before the page is left. */
  Guard: ComponentType<{ isDirty: boolean }>;
}

export function ReviewForm({ book, onSave, Guard }: ReviewFormProps): ReactElement {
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
