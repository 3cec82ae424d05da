import { fileURLToPath } from "node:url";
import type { Alias } from "vite";

const source = (path: string): string =>
  fileURLToPath(new URL(`../packages/react-swiftui-toolbar/src/${path}`, import.meta.url));

/** Points the package's public entries at its source, so that nothing waits for a build. */
export const sourceAlias: Alias[] = [
  { find: /^react-swiftui-toolbar$/, replacement: source("index.ts") },
  { find: "react-swiftui-toolbar/resolver", replacement: source("resolver/index.ts") },
  {
    find: /^react-swiftui-toolbar\/(react-router|tanstack-router|next)$/,
    replacement: source("routers/adapters/$1.ts"),
  },
  { find: "react-swiftui-toolbar/styles.css", replacement: source("styles.css") },
];
