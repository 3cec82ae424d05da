import { preview } from "vite";

export interface Site {
  url: string;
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
  return { url: server.resolvedUrls!.local[0]!.replace(/\/$/, ""), stop: () => server.close() };
}
