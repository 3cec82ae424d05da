// Copies the README, the changelog and the docs into the package, before it is packed.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { ROOT } from "./compiler.ts";
import { manualPages } from "./manual.ts";
import { unlink } from "./markdown.ts";

const PACKAGE = `${ROOT}packages/react-swiftui-toolbar/`;
const PACKED = /^(docs\/|(README\.md|CHANGELOG\.md|LICENSE)$)/;

rmSync(`${PACKAGE}docs`, { recursive: true, force: true });
cpSync(`${ROOT}docs`, `${PACKAGE}docs`, { recursive: true });

for (const page of manualPages()) {
  const isDead = (path: string): boolean =>
    !!path && !PACKED.test(posix.join(posix.dirname(page), path));
  writeFileSync(PACKAGE + page, unlink(readFileSync(ROOT + page, "utf8"), isDead));
}
