import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "@playwright/test";
import { localLinksIn } from "../../../scripts/markdown.ts";
import { CHECKOUT, INTEGRATION, scratch, tarball } from "../../support/folders.ts";
import { run } from "../../support/processes.ts";

const unpacked = (...path: string[]) => scratch("unpacked", "package", ...path);
const read = (file: string) => readFileSync(unpacked(file), "utf8");
const files = () => readdirSync(unpacked(), { recursive: true }).map(String);
const modules = () => files().filter((file) => file.endsWith(".js"));
const isClientModule = (code: string) => /^["']use client["']/.test(code);

test.beforeAll(async () => {
  rmSync(scratch("unpacked"), { recursive: true, force: true });
  mkdirSync(scratch("unpacked"));
  await run(scratch("unpacked"), "tar", "-xzf", tarball());
});

test("publint finds nothing", async () => {
  const output = await run(INTEGRATION, "npx", "publint", "run", tarball(), "--strict");
  expect(output).not.toMatch(/Errors|Warnings/);
});

test("are-the-types-wrong finds nothing", async () => {
  const entries = [".", "./resolver", "./react-router", "./tanstack-router", "./next"];
  const options = ["--profile", "esm-only", "--entrypoints", ...entries];
  // It looks for a separate types package otherwise.
  await run(INTEGRATION, "npx", "attw", tarball(), ...options, "--no-definitely-typed");
});

test("it holds a licence, a README, and no tests", () => {
  expect(files()).toEqual(expect.arrayContaining(["LICENSE", "README.md", "dist/styles.css"]));
  expect(files().filter((file) => /\.(test|spec|stories)\./.test(file))).toEqual([]);
});

test("it holds the manual, with each linked page and picture", () => {
  expect(localLinksIn(read("README.md"))).toContainEqual({ path: "docs/screenshot.jpg" });
  for (const page of files().filter((file) => file.endsWith(".md"))) {
    const paths = localLinksIn(read(page)).map(({ path }) => path);
    expect(
      paths.filter((path) => !existsSync(unpacked(dirname(page), path))),
      page,
    ).toEqual([]);
  }
});

test("it holds the licence of the icons that it was built from", () => {
  expect(read("dist/licenses/lucide.txt")).toMatch(/ISC License[^]*Lucide[^]*MIT License/);
});

test("it adds at most 30 MiB on disk to an app that has React", async () => {
  const app = scratch("install-size");
  rmSync(app, { recursive: true, force: true });
  mkdirSync(app);
  writeFileSync(join(app, "package.json"), "{}");
  const mebibytesWith = async (...packages: string[]) => {
    await run(app, "npm", "install", ...packages);
    return parseInt(await run(app, "du", "-sk", "node_modules")) / 1024;
  };
  const before = await mebibytesWith("react", "react-dom");
  const added = (await mebibytesWith(tarball())) - before;
  console.log(`The install adds ${added.toFixed(1)} MiB.`);
  expect(added).toBeLessThanOrEqual(30);
});

test('each module has a source map with its source, and keeps its "use client"', () => {
  const withOwnCode = modules().filter((file) => /\b(function|const|var|let)\b/.test(read(file)));
  expect(withOwnCode.length).toBeGreaterThan(50);
  for (const file of withOwnCode) {
    expect(read(file), file).toContain("//# sourceMappingURL=");
    const { sourcesContent } = JSON.parse(read(`${file}.map`));
    expect(isClientModule(read(file)), file).toBe(isClientModule(sourcesContent[0]));
  }
});

test("it imports exactly the packages that it depends on", () => {
  const specifier = /^import (?:[^;]*? from )?"((?:@[\w-]+\/)?\w[\w-]*)/gm;
  const imported = modules().flatMap((file) => [...read(file).matchAll(specifier)]);
  const { dependencies, peerDependencies } = JSON.parse(read("package.json"));
  expect(new Set(imported.map(([, name]) => name))).toEqual(
    new Set(Object.keys({ ...dependencies, ...peerDependencies })),
  );
});

test("the root manifest, which a git URL installs, promises the same", () => {
  const root = JSON.parse(readFileSync(join(CHECKOUT, "package.json"), "utf8"));
  const own = JSON.parse(read("package.json"));
  const dependencies = ["dependencies", "peerDependencies", "peerDependenciesMeta"];
  for (const field of ["name", "version", "sideEffects", ...dependencies]) {
    expect(root[field], field).toEqual(own[field]);
  }
  expect(Object.keys(root.exports)).toEqual(Object.keys(own.exports));
});
