import { useEffect, useState, type ReactNode } from "react";
import { Navigate, Route, Routes, useParams, useSearchParams } from "react-router";
import { getBooks, updateBook, type Book, type BookChanges } from "../src/books";
import { About } from "../src/components/About";
import { BookDetails } from "../src/components/BookDetails";
import { BookList } from "../src/components/BookList";
import { Layout } from "../src/components/Layout";
import { ReviewForm } from "../src/components/ReviewForm";
import { Guard } from "./Guard";

interface PageProps {
  books: Book[];
  save: (id: string, changes: BookChanges) => Promise<void>;
}

function ListPage({ books }: Pick<PageProps, "books">): ReactNode {
  const [query] = useSearchParams();
  const byTitle = books.toSorted((a, b) => a.title.localeCompare(b.title, "en"));
  return <BookList books={query.get("sort") === "title" ? byTitle : books} />;
}

function useBook(books: Book[]): Book | undefined {
  const { id } = useParams();
  return books.find((book) => book.id === id);
}

function BookPage({ books, save }: PageProps): ReactNode {
  const book = useBook(books);
  if (!book) return <Navigate to="/" replace />;
  return <BookDetails book={book} books={books} onSave={(changes) => save(book.id, changes)} />;
}

function ReviewPage({ books, save }: PageProps): ReactNode {
  const book = useBook(books);
  if (!book) return <Navigate to="/" replace />;
  return <ReviewForm book={book} onSave={(changes) => save(book.id, changes)} Guard={Guard} />;
}

/** This mode has no loaders. The data lives above the routes, so a page has it in its first frame. */
export function App(): ReactNode {
  const [books, setBooks] = useState<Book[]>();
  useEffect(() => void getBooks().then(setBooks), []);
  if (!books) return null;

  async function save(id: string, changes: BookChanges): Promise<void> {
    await updateBook(id, changes);
    setBooks(await getBooks());
  }

  return (
    <Routes>
      <Route element={<Layout />}>
        <Route index element={<ListPage books={books} />} />
        <Route path="books/:id" element={<BookPage books={books} save={save} />} />
        <Route path="books/:id/review" element={<ReviewPage books={books} save={save} />} />
        <Route path="about" element={<About />} />
      </Route>
    </Routes>
  );
}
