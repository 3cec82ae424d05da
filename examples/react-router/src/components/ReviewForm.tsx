import { useState, type ComponentType, type ReactElement } from "react";
import { Button, NavigationTitle, Toolbar, ToolbarItem } from "react-swiftui-toolbar";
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
  return (
    <>
      <NavigationTitle displayMode="inline" subtitle={book.title}>
        Review
      </NavigationTitle>
      <textarea
        aria-label="Your review"
        value={review}
        onChange={(event) => setReview(event.target.value)}
      />
      <Toolbar>
        <ToolbarItem placement="confirmationAction">
          <Button disabled={!isDirty} onClick={() => onSave({ review })}>
            Save
          </Button>
        </ToolbarItem>
      </Toolbar>
      <Guard isDirty={isDirty} />
    </>
  );
}
