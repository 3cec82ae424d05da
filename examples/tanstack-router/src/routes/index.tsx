import type { ReactElement } from "react";
import { createFileRoute, Link } from "@tanstack/react-router";
import { Button, List, Menu, NavigationTitle, SystemImage, Toolbar } from "react-swiftui-toolbar";
import { getBooks } from "../books";
import { BookRows } from "../components/BookRows";

export const Route = createFileRoute("/")({
  validateSearch: ({ sort }): { sort?: "title" } => (sort === "title" ? { sort } : {}),
  loaderDeps: ({ search }) => ({ sort: search.sort }),
  loader: ({ deps }) => getBooks(deps.sort),
  component: ListPage,
});

function ListPage(): ReactElement {
  return (
    <>
      <NavigationTitle>Books</NavigationTitle>
      <List>
        <BookRows books={Route.useLoaderData()} />
      </List>
      <Toolbar>
        <Menu label="Sort" icon={<SystemImage name="arrow.up.arrow.down" />}>
          <Button asChild>
            <Link to="/">By Year</Link>
          </Button>
          <Button asChild>
            <Link to="/" search={{ sort: "title" }}>
              By Title
            </Link>
          </Button>
        </Menu>
      </Toolbar>
    </>
  );
}
