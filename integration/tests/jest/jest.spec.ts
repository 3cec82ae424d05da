import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { CHECKOUT, scratch } from "../../support/folders.ts";
import { run } from "../../support/processes.ts";

/** Writes the docs' sample whose first line names this file, so that what is tested is what is shown. */
function copyFromDocs(name: string, folder: string): void {
  const page = readFileSync(join(CHECKOUT, "docs/testing.md"), "utf8");
  const sample = page.split("```").find((block) => block.startsWith(`js\n// ${name}\n`));
  if (!sample) throw new Error(`docs/testing.md has no sample of ${name}.`);
  writeFileSync(join(folder, name), sample.slice("js\n".length));
}

const runJest = (config: string): Promise<string> =>
  run(scratch("jest"), "npx", "jest", "--runInBand", "--testTimeout=60000", "--config", config);

function expectQuietPass(output: string): void {
  expect(output).toMatch(/^Tests: +4 passed, 4 total/m);
  expect(output).not.toMatch(/console\.|Not implemented|did not exit/);
}

test("with Babel, it fails as the docs say until it has their configuration", async () => {
  copyFromDocs("babel.config.js", scratch("jest"));
  await expect(runJest('{ "testEnvironment": "jsdom" }')).rejects.toThrow(
    "Must use import to load ES Module",
  );
  copyFromDocs("jest.config.js", scratch("jest"));
  expectQuietPass(await runJest("jest.config.js"));
});

test("with next/jest, transpilePackages is enough", async () => {
  const site = scratch("jest", "site");
  mkdirSync(join(site, "app"), { recursive: true });
  copyFromDocs("next.config.js", site);
  // Borrowed from the Next.js app, which saves installing it twice.
  const nextJest = scratch("next", "node_modules/next/jest");
  writeFileSync(
    scratch("jest", "next-jest.config.js"),
    `const nextJest = require(${JSON.stringify(nextJest)});
    module.exports = nextJest({ dir: "site" })({ testEnvironment: "jsdom" });`,
  );
  expectQuietPass(await runJest("next-jest.config.js"));
});
