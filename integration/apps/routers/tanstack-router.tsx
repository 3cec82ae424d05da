// Prints the example's HTML for a path.
import { readFileSync } from "node:fs";
import { createMemoryHistory, createRouter, RouterProvider } from "@tanstack/react-router";
import { renderToString } from "react-dom/server";
import { routeTree } from "./src/routeTree.gen";

globalThis.fetch = async (path) => new Response(readFileSync(`public${path}`));

const history = createMemoryHistory({ initialEntries: [process.argv[2]] });
const router = createRouter({ routeTree, history });
await router.load();
console.log(renderToString(<RouterProvider router={router} />));
