import { scratch } from "./folders.ts";
import { type Service, startService } from "./processes.ts";
import { serve } from "./serve.ts";

/** A path in the run's copy of `examples/`. */
export const example = (...segments: string[]): string => scratch("examples", ...segments);

export interface Build {
  name: string;
  start: () => Promise<Pick<Service, "url" | "stop">>;
  /** The requests that bring a page's data, if the router waits for them. */
  loaders?: RegExp;
  /** Whether the router can block a navigation. Otherwise the page has a Back that asks. */
  hasBlocker?: boolean;
  /** Its list's rows are in a `<Suspense>`, so they may follow the rest of a page that is fetched. */
  isStreamed?: boolean;
}

const viteSite = (folder: string) => () => serve(example(folder), "spa");
const nextSite = (folder: string) => () =>
  startService(example(folder), (port) => [
    "npx",
    "next",
    "start",
    "-H",
    "127.0.0.1",
    "-p",
    `${port}`,
  ]);

const FROM_JSON = { loaders: /books\.json/, hasBlocker: true };
const FROM_SERVER = { loaders: /[?&]_rsc/, isStreamed: true };

export const BUILDS: Build[] = [
  { name: "Next", start: nextSite("next"), ...FROM_SERVER },
  { name: "React Router", start: viteSite("react-router/dist"), ...FROM_JSON },
  { name: "TanStack Router", start: viteSite("tanstack-router/dist"), ...FROM_JSON },
];

/** The examples in their routers' other modes, and with `scroll="document"`. */
export const VARIANTS: Build[] = [
  { name: "Next, cacheComponents, document", start: nextSite("next-cached"), ...FROM_SERVER },
  { name: "React Router, declarative", start: viteSite("react-router/declarative/dist") },
  { name: "React Router, document", start: viteSite("react-router/document"), ...FROM_JSON },
  { name: "TanStack Router, document", start: viteSite("tanstack-router/document"), ...FROM_JSON },
];
