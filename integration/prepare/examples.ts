import { cpSync, writeFileSync } from "node:fs";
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

test.describe.configure({ mode: "parallel" });

test("the Next example installs and builds, also with cacheComponents", async () => {
  await install("next");
  await run(example(), "rm", "-rf", "next-cached", "next/.next");
  await run(example(), "cp", "-al", "next", "next-cached");
  await build("next");
  // With this, Next keeps the pages that it has left in a hidden <Activity>.
  writeFileSync(example("next-cached/next.config.js"), "export default { cacheComponents: true };");
  await build("next-cached");
});

test("the React Router example installs and builds, in both modes", async () => {
  await install("react-router");
  await build("react-router");
  await build("react-router", "build:declarative");
  await buildServerEntry("react-router");
});

test("the TanStack Router example installs and builds", async () => {
  await install("tanstack-router");
  await build("tanstack-router");
  await buildServerEntry("tanstack-router");
});
