import { cpSync } from "node:fs";
import { join } from "node:path";
import { INTEGRATION, scratch } from "./folders.ts";
import { run } from "./processes.ts";

export const SOURCES = ["tarball", "git"] as const;
export type Source = (typeof SOURCES)[number];

const REACT_18 = [
  "react@18.3.1",
  "react-dom@18.3.1",
  "@types/react@18.3.33",
  "@types/react-dom@18.3.7",
];

export const viteApp = (source: Source, react: 18 | 19): string =>
  scratch(`vite-${source}-${react}`);

/** Copies one of `apps/` to `folder`, and installs the library there as a user would. */
export async function installApp(name: string, folder: string, library: string): Promise<void> {
  cpSync(join(INTEGRATION, "apps", name), folder, { recursive: true });
  await run(folder, "npm", "install", library);
}

/** The Vite app on React 19, and a copy of it on React 18. */
export async function installViteApps(source: Source, library: string): Promise<void> {
  await installApp("vite", viteApp(source, 19), library);
  cpSync(viteApp(source, 19), viteApp(source, 18), { recursive: true, verbatimSymlinks: true });
  await run(viteApp(source, 18), "npm", "install", "--save-exact", ...REACT_18);
}
