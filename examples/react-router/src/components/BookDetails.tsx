import type { ReactElement } from "react";
import { Link } from "react-router";
import {
  Button,
  List,
  ListRow,
  NavigationTitle,
  Section,
  SystemImage,
  Toolbar,
} from "react-swiftui-toolbar";
import type { Book, BookChanges } from "../books";
import { BookRows } from "./BookRows";
import { EditBook } from "./EditBook";

interface BookDetailsProps {
  book: Book;
  books: Book[];
  onSave: (changes: BookChanges) => Promise<void>;
}

export function BookDetails({ book, books, onSave }: BookDetailsProps): ReactElement {
  const next = books[books.indexOf(book) + 1] ?? books[0];
  return (
    <>
      <NavigationTitle subtitle={`${book.author}, ${book.year}`}>{book.title}</NavigationTitle>
      <List>
        <Section>
          <ListRow subtitle={book.review} asChild>
            <Link to={`/books/${book.id}/review`}>Review</Link>
          </ListRow>
        </Section>
        <BookRows heading="More Books" books={books.filter((other) => other !== book)} />
      </List>
      <Toolbar>
        <Button asChild icon={<SystemImage name="chevron.down" />}>
          <Link to={`/books/${next.id}`} replace>
            Next Book
          </Link>
        </Button>
        <EditBook book={book} onSave={onSave} />
      </Toolbar>
    </>
  );
}
