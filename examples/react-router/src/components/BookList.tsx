import type { ReactElement } from "react";
import { Link } from "react-router";
import { Button, List, Menu, NavigationTitle, SystemImage, Toolbar } from "react-swiftui-toolbar";
import type { Book } from "../books";
import { BookRows } from "./BookRows";

export function BookList({ books }: { books: Book[] }): ReactElement {
  return (
    <>
      <NavigationTitle>Books</NavigationTitle>
      <List>
        <BookRows books={books} />
      </List>
      <Toolbar>
        <Menu label="Sort" icon={<SystemImage name="arrow.up.arrow.down" />}>
          <Button asChild>
            <Link to="/">By Year</Link>
          </Button>
          <Button asChild>
            <Link to="/?sort=title">By Title</Link>
          </Button>
        </Menu>
      </Toolbar>
    </>
  );
}
