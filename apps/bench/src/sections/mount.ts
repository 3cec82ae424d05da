import { loadItemScene, setItemCount } from "../actions.ts";
import type { Lab, Visit } from "../lab.ts";
import { figure, table } from "../markdown.ts";
import { costOf, type Cost } from "../meters.ts";
import type { Section } from "../report.ts";
import { compare, interleave, median, summary } from "../samples.ts";
import { ITEM_COUNTS, ITEM_SCENES, type Scene } from "../scenes.ts";

const ROUNDS = 5;

async function costOfEachCount(visit: Visit): Promise<Map<number, Cost>> {
  await loadItemScene(visit);
  const costs = new Map<number, Cost>();
  for (const count of ITEM_COUNTS) {
    costs.set(count, await costOf(visit, () => setItemCount(visit, count)));
    await setItemCount(visit, 0);
  }
  return costs;
}

export async function measureMount(lab: Lab): Promise<Section> {
  const { rounds = ROUNDS } = lab.options;
  const { ours, fluent } = ITEM_SCENES;
  const scenes = lab.choose([ours, fluent]);
  await Promise.all(scenes.map(lab.build));
  const samplesOf = await interleave(scenes, rounds, (scene) => lab.visit(scene, costOfEachCount));
  const costs = (scene: Scene, count: number, key: keyof Cost): number[] =>
    samplesOf(scene).map((sample) => sample.get(count)?.[key] ?? NaN);

  return {
    title: "Mounting",
    body:
      "CPU milliseconds on the main thread until the bar has been painted with its More, and the " +
      `KB of JS heap that it keeps. ${rounds} rounds.\n\n` +
      table([
        ["Items", "Library", "Time", "Ours against it", "Heap"],
        ...ITEM_COUNTS.flatMap((count) =>
          scenes.map((scene) => [
            figure(count),
            scene.label,
            summary(costs(scene, count, "time")),
            scene === ours ? "" : compare(costs(ours, count, "time"), costs(scene, count, "time")),
            figure(median(costs(scene, count, "heap"))),
          ]),
        ),
      ]),
    targets: [
      {
        measure: "Mounting 100 items",
        value: median(costs(ours, 100, "time")) / median(costs(fluent, 100, "time")),
        limit: 1.3,
        unit: "× Fluent",
      },
      ...(["time", "heap"] as const).map((key) => ({
        measure: `Mounting 1,000 items: ${key}`,
        value: median(costs(ours, 1000, key)) / median(costs(ours, 100, key)),
        limit: 11,
        unit: "× that of 100",
        digits: 1,
      })),
    ],
  };
}
