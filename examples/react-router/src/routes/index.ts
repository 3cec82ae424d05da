import type { RouteObject } from "react-router";
import { About } from "../components/About";
import { Layout } from "../components/Layout";
import { action, BookPage, loader, ReviewPage } from "./book";
import { loader as listLoader, ListPage } from "./list";

export const routes: RouteObject[] = [
  {
    Component: Layout,
    HydrateFallback: () => null,
    children: [
      { index: true, loader: listLoader, Component: ListPage },
      { path: "books/:id", loader, action, Component: BookPage },
      { path: "books/:id/review", loader, action, Component: ReviewPage },
      { path: "about", Component: About },
    ],
  },
];
