import { loadUntilPainted } from "../actions.ts";
import type { Lab } from "../lab.ts";
import { table, times } from "../markdown.ts";
import { slowCpu } from "../meters.ts";
import type { Section } from "../report.ts";
import { interleave, median, summary } from "../samples.ts";
import { inboxScenes, type Scene } from "../scenes.ts";

const ROUNDS = 9;

export async function measurePaint(lab: Lab): Promise<Section> {
  const [a, b] = [inboxScenes("a"), inboxScenes("b")];
  // The whole stylesheet is the slower of our two set-ups.
  const libraries = ["bare", "whole", "konsta", "framework7", "ionic"] as const;
  const scenes = libraries.flatMap((library) => [a[library], b[library]]);
  const samplesOf = await interleave(scenes, ROUNDS, (scene) =>
    lab.visit(scene, async (visit) => {
      await slowCpu(visit);
      return loadUntilPainted(visit);
    }),
  );
  const ratio = (scene: Scene, base: Scene): number =>
    median(samplesOf(scene)) / median(samplesOf(base));

  return {
    title: "First paint",
    body:
      "Milliseconds from the start of the navigation until both bars are on the screen, with the " +
      `CPU slowed 4 times. ${ROUNDS} rounds.\n\n` +
      table([
        ["Library", "A", "A over bare React", "B", "B over bare React"],
        ...libraries.map((library) => [
          a[library].library,
          ...[a, b].flatMap((each) => [
            summary(samplesOf(each[library])),
            times(ratio(each[library], each.bare)),
          ]),
        ]),
      ]),
    targets: Object.entries({ A: a, B: b }).map(([letter, { whole, konsta }]) => ({
      measure: `${letter}: time until the bars are painted`,
      value: ratio(whole, konsta),
      limit: 1,
      unit: "× Konsta",
    })),
  };
}
