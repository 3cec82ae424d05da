import { join } from "node:path";
import konstaBytes from "../../konsta-bytes.json" with { type: "json" };
import { MENU_ROWS, SHEET_TEXT } from "../../scenes/shared/words.ts";
import { loadUntilPainted, rest } from "../actions.ts";
import { eagerOf, bytesOver, type BuiltFile } from "../build.ts";
import type { Lab, Visit } from "../lab.ts";
import { figure, table } from "../markdown.ts";
import { OUTPUT } from "../paths.ts";
import type { Section } from "../report.ts";
import { inboxScenes, LETTERS, type Letter, type Scene } from "../scenes.ts";

/** A picture of every state that is weighed, to check that the libraries show the same things. */
async function photograph(visit: Visit, name: string): Promise<void> {
  await rest(visit);
  await visit.page.screenshot({ path: join(OUTPUT, "screenshots", `${name}.png`) });
}

async function openMenuAndSheet(visit: Visit, { id }: Scene): Promise<void> {
  const { page } = visit;
  const row = page.getByText(MENU_ROWS[0] ?? "").filter({ visible: true });
  await page.locator("[data-icon-name=sort]").tap({ force: true });
  await row.waitFor();
  await photograph(visit, `${id}-menu`);
  await row.tap({ force: true });
  await rest(visit);
  await page.getByText("Compose", { exact: true }).tap();
  await page.getByText(SHEET_TEXT).waitFor();
  await photograph(visit, `${id}-sheet`);
}

interface Weighed {
  /** What the HTML loads. The bars are seen to paint while every other file is held back. */
  eager: BuiltFile[];
  /** All that the browser asked for. */
  fetched: BuiltFile[];
}

async function weigh(lab: Lab, scene: Scene, letter: Letter): Promise<Weighed> {
  const files = await lab.build(scene);
  return lab.visit(scene, async (visit) => {
    const fetched = new Set<BuiltFile>();
    let release = (): void => {};
    const released = new Promise<void>((resolve) => (release = resolve));
    await visit.page.route("**/assets/*", async (route) => {
      const file = files.find(({ name }) => route.request().url().endsWith(name));
      if (file) fetched.add(file);
      if (!file?.isEager) await released;
      await route.continue();
    });
    await loadUntilPainted(visit);
    release();
    await visit.page.waitForLoadState("networkidle");
    await photograph(visit, scene.id);
    if (letter === "b") await openMenuAndSheet(visit, scene);
    return { eager: eagerOf(files), fetched: [...fetched] };
  });
}

export async function measureBytes(lab: Lab): Promise<Section> {
  // By library: A to show the bars, A at rest, B to show the bars, B after opening both.
  const sizes = new Map<string, number[]>();
  for (const letter of LETTERS) {
    const { bare, ...others } = inboxScenes(letter);
    const scenes = lab.choose(Object.values(others));
    await Promise.all([bare, ...scenes].map(lab.build));
    const base = await weigh(lab, bare, letter);
    for (const scene of scenes) {
      const { eager, fetched } = await weigh(lab, scene, letter);
      const own = [bytesOver(base.eager, eager), bytesOver(base.fetched, fetched)];
      sizes.set(scene.label, [...(sizes.get(scene.label) ?? []), ...own]);
      if (scene.library === "konsta" && own[0] !== konstaBytes[letter]) {
        console.error(`${scene.id} is now ${own[0]} bytes. Update apps/bench/konsta-bytes.json.`);
      }
    }
  }

  const { parts, whole, konsta } = inboxScenes("a");
  const sizeOf = ({ label }: Scene, column: number): number => sizes.get(label)?.[column] ?? NaN;
  const goals = [
    { name: "A, with the core styles", ours: parts, column: 0, limit: 0.75 },
    { name: "A, with styles.css", ours: whole, column: 0, limit: 1 },
    { name: "B, with the stylesheet's parts", ours: parts, column: 2, limit: 0.75 },
  ];
  return {
    title: "Bytes",
    body:
      "Gzipped JS and CSS in KB, over the same page in bare React.\n\n" +
      table([
        [
          "Library",
          "A: to show the bars",
          "A: all, at rest",
          "B: to show the bars",
          "B: all, after opening both",
        ],
        ...[...sizes].map(([library, row]) => [
          library,
          ...row.map((size) => figure(size / 1000, 1)),
        ]),
      ]),
    targets: goals.map(({ name, ours, column, limit }) => ({
      measure: `${name}: bytes to show the bars`,
      value: sizeOf(ours, column) / sizeOf(konsta, column),
      limit,
      unit: "× Konsta",
      digits: 3,
    })),
  };
}
