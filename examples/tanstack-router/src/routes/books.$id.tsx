import { createFileRoute, notFound } from "@tanstack/react-router";
import { getBooks } from "../books";

/** Loads the book for both of the pages below it. */
export const Route = createFileRoute("/books/$id")({
  async loader({ params }) {
    const books = await getBooks();
    const book = books.find(({ id }) => id === params.id);
    if (!book) throw notFound();
    return { book, books };
  },
});
