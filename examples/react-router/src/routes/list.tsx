import type { ReactElement } from "react";
import { useLoaderData, type LoaderFunctionArgs } from "react-router";
import { getBooks, type Book } from "../books";
import { BookList } from "../components/BookList";

export function loader({ request }: LoaderFunctionArgs): Promise<Book[]> {
  return getBooks(new URL(request.url).searchParams.get("sort"));
}

export function ListPage(): ReactElement {
  return <BookList books={useLoaderData<typeof loader>()} />;
}
