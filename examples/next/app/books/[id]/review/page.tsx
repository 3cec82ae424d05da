import { notFound } from "next/navigation";
import type { ReactElement } from "react";
import { ReviewForm } from "@/components/ReviewForm";
import { saveBook } from "@/lib/actions";
import { getBooks } from "@/lib/books";

export default async function ReviewPage({
  params,
}: PageProps<"/books/[id]/review">): Promise<ReactElement> {
  const { id } = await params;
  const book = (await getBooks()).find((each) => each.id === id) ?? notFound();
  return <ReviewForm book={book} onSave={saveBook.bind(null, id)} />;
}
