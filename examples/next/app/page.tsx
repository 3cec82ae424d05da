import Link from "next/link";
import { Suspense, type ReactElement } from "react";
import { Button, List, Menu, NavigationTitle, SystemImage, Toolbar } from "react-swiftui-toolbar";
import { BookRows } from "@/components/BookRows";
import { getBooks } from "@/lib/books";

async function SortedBooks({
  searchParams,
}: Pick<PageProps<"/">, "searchParams">): Promise<ReactElement> {
  const { sort } = await searchParams;
  return <BookRows books={await getBooks(sort?.toString())} />;
}

export default function ListPage({ searchParams }: PageProps<"/">): ReactElement {
  return (
    <>
      <NavigationTitle>Books</NavigationTitle>
      <List>
        <Suspense>
          <SortedBooks searchParams={searchParams} />
        </Suspense>
      </List>
      <Toolbar>
        <Menu label="Sort" icon={<SystemImage name="arrow.up.arrow.down" />}>
          <Button asChild>
            <Link href="/">By Year</Link>
          </Button>
          <Button asChild>
            <Link href="/?sort=title">By Title</Link>
          </Button>
        </Menu>
      </Toolbar>
    </>
  );
}
