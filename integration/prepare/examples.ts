import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { example } from "../support/examples.ts";
import { CHECKOUT, INTEGRATION, tarball } from "../support/folders.ts";
import { run } from "../support/processes.ts";

const LOCAL_FILES = /\/(node_modules|dist|\.next|package-lock\.json)$/;

async function install(name: string): Promise<void> {
  const filter = (path: string): boolean => !LOCAL_FILES.test(path);
  cpSync(join(CHECKOUT, "examples", name), example(name), { recursive: true, filter });
  await run(example(name), "npm", "install", tarball());
}

async function build(name: string, script = "build"): Promise<void> {
  const output = await run(example(name), "npm", "run", script);
  expect(output).not.toMatch(/warning|\[react-swiftui-toolbar]/i);
}

/** These two examples run only in a browser, so the tests bring a server's entry for each. */
async function buildServerEntry(name: string): Promise<void> {
  cpSync(join(INTEGRATION, "apps/routers", `${name}.tsx`), example(name, "server.tsx"));
  await run(example(name), "npx", "vite", "build", "--ssr", "server.tsx", "--outDir", "server");
}

/** Gives an example's stack `scroll="document"`. */
function scrollDocument(layout: string): void {
  const source = readFileSync(example(layout), "utf8");
  expect(source).toContain("<RouterStack ");
  // It may be a hard link to another copy's file.
  rmSync(example(layout));
  writeFileSync(example(layout), source.replace("<RouterStack ", '$&scroll="document" '));
}

async function buildDocumentVariant(name: string, layout: string): Promise<void> {
  scrollDocument(join(name, layout));
  await run(example(name), "npx", "vite", "build", "--outDir", "document");
}

test.describe.configure({ mode: "parallel" });

test("the Next example installs and builds, also with cacheComponents", async () => {
  await install("next");
  cpSync(join(INTEGRATION, "apps/routers/next-page.tsx"), example("next/app/loans/page.tsx"));
  await run(example(), "rm", "-rf", "next-cached", "next/.next");
  await run(example(), "cp", "-al", "next", "next-cached");
  await build("next");
  // With this, Next keeps the pages that it has left in a hidden <Activity>.
  writeFileSync(
    example("next-cached/next.config.js"),
    "export default { cacheComponents: true, partialPrefetching: false };",
  );
  scrollDocument("next-cached/components/Shell.tsx");
  await build("next-cached");
});

test("the React Router example installs and builds, in both modes", async () => {
  await install("react-router");
  await build("react-router");
  await build("react-router", "build:declarative");
  await buildServerEntry("react-router");
  await buildDocumentVariant("react-router", "src/components/Layout.tsx");
});

test("the TanStack Router example installs and builds", async () => {
  await install("tanstack-router");
  await build("tanstack-router");
  await buildServerEntry("tanstack-router");
  await buildDocumentVariant("tanstack-router", "src/routes/__root.tsx");
});
