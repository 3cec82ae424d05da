import type { ReactElement } from "react";
import { createFileRoute, Link, useLoaderData } from "@tanstack/react-router";
import {
  Button,
  List,
  ListRow,
  NavigationTitle,
  Section,
  SystemImage,
  Toolbar,
} from "react-swiftui-toolbar";
import { BookRows } from "../components/BookRows";
import { EditBook } from "../components/EditBook";
import { useSave } from "../useSave";

export const Route = createFileRoute("/books/$id/")({ component: BookPage });

function BookPage(): ReactElement {
  const { book, books } = useLoaderData({ from: "/books/$id" });
  const save = useSave(book.id);
  const next = books[books.indexOf(book) + 1] ?? books[0];
  return (
    <>
      <NavigationTitle subtitle={`${book.author}, ${book.year}`}>{book.title}</NavigationTitle>
      <List>
        <Section>
          <ListRow subtitle={book.review} asChild>
            <Link to="/books/$id/review" params={{ id: book.id }}>
              Review
            </Link>
          </ListRow>
        </Section>
        <BookRows heading="More Books" books={books.filter((other) => other.id !== book.id)} />
      </List>
      <Toolbar>
        <Button asChild icon={<SystemImage name="chevron.down" />}>
          <Link to="/books/$id" params={{ id: next.id }} replace>
            Next Book
          </Link>
        </Button>
        <EditBook book={book} onSave={save} />
      </Toolbar>
    </>
  );
}
