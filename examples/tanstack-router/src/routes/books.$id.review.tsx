import type { ReactElement } from "react";
import { createFileRoute, useLoaderData } from "@tanstack/react-router";
import { ReviewForm } from "../components/ReviewForm";
import { useSave } from "../useSave";

export const Route = createFileRoute("/books/$id/review")({ component: ReviewPage });

function ReviewPage(): ReactElement {
  const { book } = useLoaderData({ from: "/books/$id" });
  return <ReviewForm book={book} onSave={useSave(book.id)} />;
}
