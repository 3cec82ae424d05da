import type { ReactElement } from "react";
import Link from "next/link";
import { ListRow, Section } from "react-swiftui-toolbar";
import type { Book } from "@/lib/books";

export function BookRows({ heading, books }: { heading?: string; books: Book[] }): ReactElement {
  return (
    <Section title={heading}>
      {books.map(({ id, title, author }) => (
        <ListRow key={id} subtitle={author} asChild>
          <Link href={`/books/${id}`}>{title}</Link>
        </ListRow>
      ))}
    </Section>
  );
}
