// Checks that each link and picture in the docs leads to a file, and to a heading if it names one.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "./compiler.ts";
import { manualPages } from "./manual.ts";
import { fragmentsIn, type LocalLink, localLinksIn } from "./markdown.ts";

const pages = [...manualPages(), "CONTRIBUTING.md", "examples/README.md", "integration/README.md"];

function isDead(page: string, { path, fragment }: LocalLink): boolean {
  const target = path ? join(ROOT, dirname(page), path) : ROOT + page;
  if (!existsSync(target)) return true;
  return !!fragment && !fragmentsIn(readFileSync(target, "utf8")).includes(fragment);
}

const problems = pages.flatMap((page) =>
  localLinksIn(readFileSync(ROOT + page, "utf8"))
    .filter((link) => isDead(page, link))
    .map(
      ({ path, fragment }) => `${page}: ${path}${fragment ? `#${fragment}` : ""} does not exist.`,
    ),
);

if (problems.length) {
  console.error(problems.join("\n"));
  process.exitCode = 1;
} else {
  console.log(`The links of ${pages.length} pages work.`);
}
