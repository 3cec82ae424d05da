import type { ReactElement } from "react";
import {
  data,
  useFetcher,
  useLoaderData,
  type ActionFunctionArgs,
  type LoaderFunctionArgs,
} from "react-router";
import { getBooks, updateBook, type Book, type BookChanges } from "../books";
import { BookDetails } from "../components/BookDetails";
import { Guard } from "../components/Guard";
import { ReviewForm } from "../components/ReviewForm";

export async function loader({
  params,
}: LoaderFunctionArgs): Promise<{ book: Book; books: Book[] }> {
  const books = await getBooks();
  const book = books.find(({ id }) => id === params.id);
  if (!book) throw data("No such book", { status: 404 });
  return { book, books };
}

export async function action({ params, request }: ActionFunctionArgs): Promise<void> {
  await updateBook(params.id!, await request.json());
}

function useSave(): (changes: BookChanges) => Promise<void> {
  const { submit } = useFetcher();
  return (changes) => submit(changes, { method: "post", encType: "application/json" });
}

export function BookPage(): ReactElement {
  const { book, books } = useLoaderData<typeof loader>();
  return <BookDetails book={book} books={books} onSave={useSave()} />;
}

export function ReviewPage(): ReactElement {
  const { book } = useLoaderData<typeof loader>();
  return <ReviewForm book={book} onSave={useSave()} Guard={Guard} />;
}
