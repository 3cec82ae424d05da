import { join } from "node:path";
import { MENU_ROWS, SHEET_TEXT } from "../../scenes/shared/words.ts";
import { loadUntilPainted, rest } from "../actions.ts";
import { eagerOf, kilobytesOver, type BuiltFile } from "../build.ts";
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
    const base = await weigh(lab, bare, letter);
    for (const scene of Object.values(others)) {
      const { eager, fetched } = await weigh(lab, scene, letter);
      const own = [kilobytesOver(base.eager, eager), kilobytesOver(base.fetched, fetched)];
      sizes.set(scene.library, [...(sizes.get(scene.library) ?? []), ...own]);
    }
  }

  const { parts, whole, konsta, framework7 } = inboxScenes("a");
  const sizeOf = ({ library }: Scene, column: number): number =>
    sizes.get(library)?.[column] ?? NaN;
  const goals = [
    { name: "A: bytes to show the bars", column: 0, peer: konsta, limit: 0.75 },
    { name: "B: bytes to show the bars", column: 2, peer: konsta, limit: 0.8 },
    { name: "B: all bytes, after opening both", column: 3, peer: framework7, limit: 0.7 },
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
        ...[...sizes].map(([library, row]) => [library, ...row.map((size) => figure(size, 1))]),
      ]),
    targets: goals.flatMap(({ name, column, peer, limit }) =>
      [parts, whole].map((ours) => ({
        measure: `${name}, with ${ours === parts ? "the stylesheet's parts" : "`styles.css`"}`,
        value: sizeOf(ours, column) / sizeOf(peer, column),
        limit,
        unit: `× ${peer.library}`,
      })),
    ),
  };
}
