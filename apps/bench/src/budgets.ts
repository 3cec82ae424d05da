import { parseArgs } from "node:util";
import budgets from "../budgets.json" with { type: "json" };
import konstaBytes from "../konsta-bytes.json" with { type: "json" };
import { buildPackage, buildScene, eagerOf, bytesOver, type BuiltFile } from "./build.ts";
import { figure, table } from "./markdown.ts";
import { inboxScenes, LETTERS } from "./scenes.ts";

/** What a page that shows only bars must not wait for. */
const NEVER_EAGER =
  /@radix-ui\/react-(dropdown-menu|menu|dialog)\/|\/sample-spring\.|\/symbols\/data\//;

const shortName = (id: string): string =>
  id.replace(/^.*(node_modules|package\/dist|apps\/bench)\//, "");

function breakdownOf(files: BuiltFile[]): string {
  const rows = files
    .toSorted((a, b) => Number(b.isEager) - Number(a.isEager))
    .flatMap(({ name, isEager, gzipBytes, modules }) => [
      [`${name} (${isEager ? "eager" : "lazy"})`, figure(gzipBytes)],
      ...modules
        .filter(([, length]) => length > 0)
        .sort(([, a], [, b]) => b - a)
        .map(([id, length]) => [`  ${shortName(id)}`, "", figure(length)]),
    ]);
  return table([["File or module", "Gzip bytes", "Unminified bytes"], ...rows]);
}

function misplacedModules(files: BuiltFile[]): string[] {
  return eagerOf(files)
    .flatMap(({ modules }) => modules)
    .filter(([id, length]) => length > 0 && NEVER_EAGER.test(id))
    .map(([id]) => shortName(id));
}

/** Fails when a scene is over its budget in budgets.json. `--modules` lists what is in each file. */
async function checkBudgets(): Promise<void> {
  const { values } = parseArgs({ options: { modules: { type: "boolean" } } });
  const rows = [["Scene", "Files", "Gzip bytes over bare React", "Budget", "× Konsta"]];
  const faults: string[] = [];
  await buildPackage();

  for (const letter of LETTERS) {
    const scenes = inboxScenes(letter);
    const bare = await buildScene(scenes.bare);
    for (const styles of ["parts", "whole"] as const) {
      const name = `${letter.toUpperCase()}: ${scenes[styles].label}`;
      const files = await buildScene(scenes[styles]);
      if (values.modules && styles === "parts") console.log(`${name}\n\n${breakdownOf(files)}\n`);
      for (const kind of ["eager", "total"] as const) {
        const size = bytesOver(bare, kind === "eager" ? eagerOf(files) : files);
        const budget = Math.round(budgets[letter][styles][kind] * 1000);
        const ratio = kind === "eager" ? figure(size / konstaBytes[letter], 3) : "";
        rows.push([name, kind, figure(size), figure(budget), ratio]);
        if (size > budget)
          faults.push(`${name}: ${kind} files are ${figure(size - budget)} bytes over budget.`);
      }
      for (const id of misplacedModules(files))
        faults.push(`${name}: ${id} loads before the bars show.`);
    }
  }

  console.log(table(rows));
  if (!faults.length) return;
  console.error(
    `\n${faults.join("\n")}\n\nSee what grew with "npm run check:budgets -- -- --modules". ` +
      "Load it lazily, or raise the budget in apps/bench/budgets.json if it is worth its bytes.",
  );
  process.exitCode = 1;
}

await checkBudgets();
