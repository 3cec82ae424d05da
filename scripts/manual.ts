import { readdirSync } from "node:fs";
import { ROOT } from "./compiler.ts";

/** The pages for users, by their paths from the repository's root. */
export function manualPages(): string[] {
  const docs = readdirSync(`${ROOT}docs`).filter((name) => name.endsWith(".md"));
  return ["README.md", "CHANGELOG.md", ...docs.map((name) => `docs/${name}`)];
}
