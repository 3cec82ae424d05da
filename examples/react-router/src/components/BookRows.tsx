import type { ReactElement } from "react";
import { Link } from "react-router";
import { ListRow, Section } from "react-swiftui-toolbar";
import type { Book } from "../books";

export function BookRows({ heading, books }: { heading?: string; books: Book[] }): ReactElement {
  return (
    <Section title={heading}>
      {books.map(({ id, title, author }) => (
        <ListRow key={id} subtitle={author} asChild>
          <Link to={`/books/${id}`}>{title}</Link>
        </ListRow>
      ))}
    </Section>
  );
}
