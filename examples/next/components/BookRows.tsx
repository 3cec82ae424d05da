import type { ReactElement } from "react";
import Link from "next/link";
import type { Book } from "@/lib/books";

export function BookRows({ books }: { books: Book[] }): ReactElement {
  return (
    <ul>
      {books.map(({ id, title }) => (
        <li key={id} style={{ height: 60 }}>
          <Link href={`/books/${id}`}>{title}</Link>
        </li>
      ))}
    </ul>
  );
}
