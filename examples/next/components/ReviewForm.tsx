"use client";

import { useState, type ReactElement } from "react";
import { Button, NavigationTitle, Toolbar, ToolbarItem } from "react-swiftui-toolbar";
import type { Book, BookChanges } from "@/lib/books";
import { Guard } from "./Guard";

interface ReviewFormProps {
  book: Book;
  onSave: (changes: BookChanges) => Promise<void>;
}

export function ReviewForm({ book, onSave }: ReviewFormProps): ReactElement {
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
