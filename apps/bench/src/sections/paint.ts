import { loadUntilPainted } from "../actions.ts";
import type { Lab } from "../lab.ts";
import { table } from "../markdown.ts";
import { slowCpu } from "../meters.ts";
import type { Section } from "../report.ts";
import { compare, interleave, median, summary } from "../samples.ts";
import { inboxScenes, LETTERS, type Letter, type Scene } from "../scenes.ts";

const ROUNDS = 7;

export async function measurePaint(lab: Lab): Promise<Section> {
  const { rounds = ROUNDS } = lab.options;
  const scenesOf = (letter: Letter): Scene[] => {
    // The whole stylesheet is the slower of our two set-ups.
    const { whole, konsta, framework7, ionic, bare } = inboxScenes(letter);
    return lab.choose([whole, konsta, framework7, ionic, bare]);
  };
  const scenes = { a: scenesOf("a"), b: scenesOf("b") };
  const all = Object.values(scenes).flat();
  await Promise.all(all.map(lab.build));
  const samplesOf = await interleave(all, rounds, (scene) =>
    lab.visit(scene, async (visit) => {
      await slowCpu(visit);
      return loadUntilPainted(visit);
    }),
  );
  const times = (letter: Letter, library: Scene["library"]): number[] =>
    scenes[letter].filter((scene) => scene.library === library).flatMap(samplesOf);

  return {
    title: "First paint",
    body:
      "Milliseconds from the start of the navigation until both bars are on the screen, with the " +
      `CPU slowed 4 times. ${rounds} rounds.\n\n` +
      table([
        ["Library", "A", "Ours against it", "B", "Ours against it"],
        ...scenes.a.map(({ library, label }) => [
          label,
          ...LETTERS.flatMap((letter) => [
            summary(times(letter, library)),
            library === "ours" ? "" : compare(times(letter, "ours"), times(letter, library)),
          ]),
        ]),
      ]),
    targets: LETTERS.map((letter) => ({
      measure: `${letter.toUpperCase()}: time until the bars are painted`,
      value: median(times(letter, "ours")) / median(times(letter, "konsta")),
      limit: 0.9,
      unit: "× Konsta",
    })),
  };
}
