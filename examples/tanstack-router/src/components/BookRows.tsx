import type { ReactElement } from "react";
import { Link } from "@tanstack/react-router";
import type { Book } from "../books";

export function BookRows({ books }: { books: Book[] }): ReactElement {
  return (
    <ul>
      {books.map(({ id, title }) => (
        <li key={id} style={{ height: 60 }}>
          <Link to="/books/$id" params={{ id }}>
            {title}
          </Link>
        </li>
      ))}
    </ul>
  );
}
