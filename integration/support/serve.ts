import { preview } from "vite";

export interface Site {
  url: string;
  /** How many requests the server has yet to answer. */
  countRequests: () => number;
  stop: () => Promise<void>;
}

/** Serves a built site on a free loopback port. With `spa`, every path gets its index page. */
export async function serve(folder: string, appType: "mpa" | "spa" = "mpa"): Promise<Site> {
  const server = await preview({
    configFile: false,
    root: folder,
    appType,
    logLevel: "silent",
    build: { outDir: "." },
    preview: { host: "127.0.0.1", port: 0 },
  });
  let requests = 0;
  server.httpServer.prependListener("request", (_request, response) => {
    requests++;
    response.on("close", () => requests--);
  });
  return {
    url: server.resolvedUrls!.local[0]!.replace(/\/$/, ""),
    countRequests: () => requests,
    stop: () => server.close(),
  };
}
