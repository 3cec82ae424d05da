// Prints the example's HTML for a path.
import { readFileSync } from "node:fs";
import { renderToString } from "react-dom/server";
import { createStaticHandler, createStaticRouter, StaticRouterProvider } from "react-router";
import { routes } from "./src/routes";

globalThis.fetch = async (path) => new Response(readFileSync(`public${path}`));

const { query, dataRoutes } = createStaticHandler(routes);
const context = await query(new Request(`http://localhost${process.argv[2]}`));
const router = createStaticRouter(dataRoutes, context);
console.log(
  renderToString(<StaticRouterProvider router={router} context={context} hydrate={false} />),
);
