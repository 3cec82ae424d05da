export interface Book {
  id: string;
  title: string;
  author: string;
  year: number;
  review?: string;
}

export type BookChanges = Partial<Pick<Book, "title" | "review">>;

/** In place of a database. A reload forgets them. */
const edits = new Map<string, BookChanges>();

export async function getBooks(sort?: string | null): Promise<Book[]> {
  const response = await fetch("/books.json");
  if (!response.ok) throw new Error(`The books did not load (${response.status}).`);
  const stored: Book[] = await response.json();
  const books = stored.map((book) => ({ ...book, ...edits.get(book.id) }));
  return sort === "title" ? books.sort((a, b) => a.title.localeCompare(b.title, "en")) : books;
}

export async function updateBook(id: string, changes: BookChanges): Promise<void> {
  edits.set(id, { ...edits.get(id), ...changes });
}
