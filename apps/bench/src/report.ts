import { readFileSync, writeFileSync } from "node:fs";
import { arch, cpus, totalmem, type } from "node:os";
import { format, resolveConfig } from "prettier";
import manifest from "../package.json" with { type: "json" };
import { figure, table } from "./markdown.ts";
import { DOCS_PAGE } from "./paths.ts";

export interface Target {
  measure: string;
  value: number;
  /** The target is met when the value is no more than this. */
  limit: number;
  /** Follows both numbers, as in "× Konsta". */
  unit: string;
  /** @default 2 */
  digits?: number;
}

export interface Section {
  title: string;
  /** Markdown. */
  body: string;
  targets: Target[];
}

function conditions(browserVersion: string): string {
  const cores = cpus();
  const versions = Object.entries(manifest.devDependencies).map((entry) => entry.join(" "));
  return (
    `From \`npm run bench\` on ${cores.length} cores of ${cores[0]?.model.trim()} with ` +
    `${figure(totalmem() / 2 ** 30)} GiB, ${type()} ${arch()}, Node ${process.versions.node} and ` +
    `headless Chromium ${browserVersion}. Packages: \`${versions.join("`, `")}\`.`
  );
}

/** For the terminal only. A target whose libraries were not measured is left out. */
export function targetsTable(sections: Section[]): string {
  const rows = sections
    .flatMap(({ targets }) => targets)
    .filter(({ value }) => !Number.isNaN(value))
    .map(({ measure, value, limit, unit, digits = 2 }) => [
      measure,
      `${figure(value, digits)} ${unit}`,
      `${limit} ${unit}`,
      value <= limit ? "met" : "MISSED",
    ]);
  return table([["Measure", "Ours", "Target: at most", "Result"], ...rows]);
}

export function reportOf(sections: Section[], browserVersion: string): string {
  return [
    conditions(browserVersion),
    ...sections.flatMap(({ title, body }) => [`### ${title}`, body]),
  ].join("\n\n");
}

const RESULTS = /(?<=<!-- results:start -->)[^]*(?=<!-- results:end -->)/;

export async function writeToDocs(report: string): Promise<void> {
  const page = readFileSync(DOCS_PAGE, "utf8");
  if (!RESULTS.test(page)) {
    throw new Error(`${DOCS_PAGE} has lost <!-- results:start --> or <!-- results:end -->.`);
  }
  const options = { ...(await resolveConfig(DOCS_PAGE)), filepath: DOCS_PAGE };
  writeFileSync(
    DOCS_PAGE,
    await format(
      page.replace(RESULTS, () => `\n\n${report}\n\n`),
      options,
    ),
  );
}
