import { loadItemScene, setItemCount } from "../actions.ts";
import type { Lab, Visit } from "../lab.ts";
import { figure, table } from "../markdown.ts";
import { liveMemory, mainThreadTime } from "../meters.ts";
import type { Section } from "../report.ts";
import { interleave, median, summary } from "../samples.ts";
import { ITEM_COUNTS, ITEM_SCENES, type Scene } from "../scenes.ts";

const ROUNDS = 7;

interface Cost {
  time: number;
  heap: number;
}

async function costOfEachCount(visit: Visit): Promise<Map<number, Cost>> {
  await loadItemScene(visit);
  const costs = new Map<number, Cost>();
  for (const count of ITEM_COUNTS) {
    const before = await liveMemory(visit);
    const time = await mainThreadTime(visit, () => setItemCount(visit, count));
    const after = await liveMemory(visit);
    costs.set(count, { time, heap: after.heapKilobytes - before.heapKilobytes });
    await setItemCount(visit, 0);
  }
  return costs;
}

export async function measureMount(lab: Lab): Promise<Section> {
  const { ours, fluent } = ITEM_SCENES;
  const samplesOf = await interleave([ours, fluent], ROUNDS, (scene) =>
    lab.visit(scene, costOfEachCount),
  );
  const costs = (scene: Scene, count: number, key: keyof Cost): number[] =>
    samplesOf(scene).map((sample) => sample.get(count)?.[key] ?? NaN);

  return {
    title: "Mounting",
    body:
      "CPU milliseconds on the main thread until the bar has been painted with its More, and the " +
      `KB of JS heap that it keeps. ${ROUNDS} rounds.\n\n` +
      table([
        ["Items", "Ours", "Fluent", "Our heap", "Fluent's heap"],
        ...ITEM_COUNTS.map((count) => [
          figure(count),
          ...(["time", "heap"] as const).flatMap((key) =>
            [ours, fluent].map((scene) => summary(costs(scene, count, key))),
          ),
        ]),
      ]),
    targets: [
      ...[100, 1000].map((count) => ({
        measure: `Mounting ${figure(count)} items`,
        value: median(costs(ours, count, "time")) / median(costs(fluent, count, "time")),
        limit: 1,
        unit: "× Fluent",
      })),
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
