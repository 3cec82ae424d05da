import { loadItemScene, setItemCount } from "../actions.ts";
import type { Lab, Visit } from "../lab.ts";
import { figure, table } from "../markdown.ts";
import { traceWork, type Work } from "../meters.ts";
import type { Section } from "../report.ts";
import { compare, interleave, median, summary } from "../samples.ts";
import { ITEM_COUNTS, ITEM_SCENES, type Scene } from "../scenes.ts";

const ROUNDS = 5;
/** Each shows another number of items than the one before, and all are a phone's. */
const WIDTHS = [680, 320, 600, 400, 520, 340];
const CHANGES = [...WIDTHS, ...WIDTHS];

/** Changes the width every second frame, which leaves one for whatever a library has put off. */
function changeWidth({ page }: Visit, widths: number[]): Promise<void> {
  return page.evaluate((widths) => {
    const container = document.getElementById("root") as HTMLElement;
    // With callbacks, as a promise's microtasks would count as the library's work.
    const change = ([width, ...rest]: number[], done: () => void): void => {
      if (!width) return done();
      container.style.width = `${width}px`;
      requestAnimationFrame(() => requestAnimationFrame(() => change(rest, done)));
    };
    return new Promise<void>((resolve) => requestAnimationFrame(() => change(widths, resolve)));
  }, widths);
}

async function workForEachCount(visit: Visit): Promise<Work[]> {
  await loadItemScene(visit);
  const works: Work[] = [];
  for (const count of ITEM_COUNTS) {
    await setItemCount(visit, count);
    await changeWidth(visit, WIDTHS);
    works.push(await traceWork(visit, () => changeWidth(visit, CHANGES)));
  }
  return works;
}

export async function measureResize(lab: Lab): Promise<Section> {
  const { rounds = ROUNDS } = lab.options;
  const { ours, fluent } = ITEM_SCENES;
  const scenes = lab.choose([ours, fluent]);
  await Promise.all(scenes.map(lab.build));
  const samplesOf = await interleave(scenes, rounds, (scene) => lab.visit(scene, workForEachCount));
  const rows = ITEM_COUNTS.map((count, index) => {
    const perChange = (scene: Scene, key: keyof Work): number[] =>
      samplesOf(scene).map((works) => (works[index]?.[key] ?? NaN) / CHANGES.length);
    return { count: figure(count), perChange };
  });

  return {
    title: "A change of width",
    body:
      "CPU milliseconds of script, style and layout for one change, and the layouts that it " +
      `causes. ${rounds} rounds of ${CHANGES.length} changes.\n\n` +
      table([
        ["Items", "Library", "Time", "Ours against it", "Layouts"],
        ...rows.flatMap(({ count, perChange }) =>
          scenes.map((scene) => [
            count,
            scene.label,
            summary(perChange(scene, "time"), 2),
            scene === ours ? "" : compare(perChange(ours, "time"), perChange(scene, "time")),
            figure(median(perChange(scene, "layouts")), 1),
          ]),
        ),
      ]),
    targets: [
      ...rows.map(({ count, perChange }) => ({
        measure: `A change of width, ${count} items`,
        value: median(perChange(ours, "time")) / median(perChange(fluent, "time")),
        limit: 1,
        unit: "× Fluent",
      })),
      {
        measure: "A change of width, at any count",
        value: Math.max(...rows.map(({ perChange }) => median(perChange(ours, "layouts")))),
        limit: 2,
        unit: "layouts",
        digits: 1,
      },
    ],
  };
}
