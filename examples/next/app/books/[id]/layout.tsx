import type { ReactNode } from "react";
import { getBooks } from "@/lib/books";

export async function generateStaticParams(): Promise<{ id: string }[]> {
  return (await getBooks()).map(({ id }) => ({ id }));
}

export default function BookLayout({ children }: LayoutProps<"/books/[id]">): ReactNode {
  return children;
}
