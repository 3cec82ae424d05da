import type { RouteObject } from "react-router";
import { About } from "../components/About";
import { action, BookPage, loader, ReviewPage } from "./book";
import { loader as listLoader, ListPage } from "./list";
import { Root } from "./root";

export const routes: RouteObject[] = [
  {
    Component: Root,
    HydrateFallback: () => null,
    children: [
      { index: true, loader: listLoader, Component: ListPage },
      { path: "books/:id", loader, action, Component: BookPage },
      { path: "books/:id/review", loader, action, Component: ReviewPage },
      { path: "about", Component: About },
    ],
  },
];
