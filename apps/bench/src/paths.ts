import { fileURLToPath } from "node:url";

const fromBench = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const BENCH = fromBench("");
export const OUTPUT = fromBench("dist");
export const CHECKOUT = fromBench("../..");
export const DOCS_PAGE = fromBench("../../docs/performance.md");
