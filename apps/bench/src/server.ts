import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { OUTPUT } from "./paths.ts";

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
};

/** An isolated page gets precise timers. */
const ISOLATION = {
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-embedder-policy": "require-corp",
};

const EMPTY_PAGE = '<!doctype html><link rel="icon" href="data:,">';

export interface Server {
  origin: string;
  close: () => void;
}

/** Serves the built scenes on a free loopback port, and an empty page at the root. */
export async function serveScenes(): Promise<Server> {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? "/", "http://localhost");
    const path = pathname.endsWith("/") ? `${pathname}index.html` : pathname;
    const headers = { ...ISOLATION, "content-type": TYPES[extname(path)] ?? "text/plain" };
    const content = pathname === "/" ? Promise.resolve(EMPTY_PAGE) : readFile(join(OUTPUT, path));
    content.then(
      (body) => response.writeHead(200, headers).end(body),
      () => response.writeHead(404).end(),
    );
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address() as AddressInfo;
  return { origin: `http://127.0.0.1:${port}`, close: () => server.close() };
}
