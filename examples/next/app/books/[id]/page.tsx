import Link from "next/link";
import { notFound } from "next/navigation";
import type { ReactElement } from "react";
import {
  Button,
  List,
  ListRow,
  NavigationTitle,
  Section,
  SystemImage,
  Toolbar,
} from "react-swiftui-toolbar";
import { BookRows } from "@/components/BookRows";
import { EditBook } from "@/components/EditBook";
import { saveBook } from "@/lib/actions";
import { getBooks } from "@/lib/books";

export default async function BookPage({
  params,
}: PageProps<"/books/[id]">): Promise<ReactElement> {
  const { id } = await params;
  const books = await getBooks();
  const book = books.find((each) => each.id === id) ?? notFound();
  const next = books[books.indexOf(book) + 1] ?? books[0];
  return (
    <>
      <NavigationTitle subtitle={`${book.author}, ${book.year}`}>{book.title}</NavigationTitle>
      <List>
        <Section>
          <ListRow subtitle={book.review} asChild>
            <Link href={`/books/${id}/review`}>Review</Link>
          </ListRow>
        </Section>
        <BookRows heading="More Books" books={books.filter((other) => other !== book)} />
      </List>
      <Toolbar>
        <Button asChild icon={<SystemImage name="chevron.down" />}>
          <Link href={`/books/${next.id}`} replace>
            Next Book
          </Link>
        </Button>
        <EditBook book={book} onSave={saveBook.bind(null, id)} />
      </Toolbar>
    </>
  );
}
