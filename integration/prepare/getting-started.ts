import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "@playwright/test";
import { CHECKOUT, scratch, tarball } from "../support/folders.ts";
import { run } from "../support/processes.ts";

/** A sample whose first line is a comment that names its file. */
const FILE_SAMPLE = /^```\w+\n\/[/*] (src\/\S+).*?\n(.*?)^```/gms;

test("the app of docs/getting-started.md builds from that page's samples", async () => {
  const app = scratch("getting-started");
  mkdirSync(join(app, "src"), { recursive: true });
  // This example has the tools of Vite's starter, at pinned versions.
  for (const file of ["package.json", "index.html", "vite.config.ts"]) {
    cpSync(join(CHECKOUT, "examples/react-router", file), join(app, file));
  }
  const page = readFileSync(join(CHECKOUT, "docs/getting-started.md"), "utf8");
  for (const { 1: file = "", 2: code = "" } of page.matchAll(FILE_SAMPLE)) {
    writeFileSync(join(app, file), code);
  }
  await run(app, "npm", "install", tarball());
  await run(app, "npx", "vite", "build");
});
