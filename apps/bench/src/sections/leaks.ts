import type { Lab, Visit } from "../lab.ts";
import { figure, table } from "../markdown.ts";
import { heapByKind, liveMemory, type Memory } from "../meters.ts";
import type { Section } from "../report.ts";
import { FLOW_SCENE } from "../scenes.ts";

/** The first rounds load code and fill caches. */
const WARM_UP_ROUNDS = 100;

function runRounds({ page }: Visit, rounds: number): Promise<void> {
  return page.evaluate(async (rounds) => {
    const press = async (selector: string, isDone: () => unknown): Promise<void> => {
      document.querySelector<HTMLElement>(selector)?.click();
      await window.probes.frameWhen(() => {
        // Every animation starts and ends as usual, but takes no time.
        for (const animation of document.getAnimations()) animation.finish();
        return isDone();
      });
    };
    for (let round = 0; round < rounds; round++) {
      await press("#push", () => document.getElementById("reply"));
      await press("#reply", () => document.getElementById("cancel"));
      await press("#cancel", () => !document.getElementById("cancel"));
      await press("[data-swipe-back]", () => !document.getElementById("reply"));
    }
    await window.probes.rest();
  }, rounds);
}

export function measureLeaks(lab: Lab): Promise<Section> {
  return lab.visit(FLOW_SCENE, async (visit) => {
    const memoryAfter = async (
      rounds: number,
    ): Promise<Memory & Record<"data" | "code", number>> => {
      await runRounds(visit, rounds);
      return { ...(await liveMemory(visit)), ...(await heapByKind(visit)) };
    };
    // A small window, since every frame is drawn without a GPU.
    await visit.page.setViewportSize({ width: 320, height: 240 });
    await visit.load();
    const start = await memoryAfter(WARM_UP_ROUNDS);
    const half = await memoryAfter(100);
    const end = await memoryAfter(100);

    return {
      title: "Memory",
      body:
        "What is alive after rounds of push, sheet, close and pop, which follow " +
        `${WARM_UP_ROUNDS} rounds to warm up.\n\n` +
        table([
          ["Rounds", "JS heap, KB", "Its data", "Its compiled code", "DOM nodes", "Listeners"],
          ...[start, half, end].map(({ heapKilobytes, data, code, nodes, listeners }, index) =>
            [index * 100, heapKilobytes, data, code, nodes, listeners].map((value) =>
              figure(value),
            ),
          ),
        ]),
      targets: [
        {
          measure: "Heap after 200 rounds, without V8's compiled code",
          value: end.data / start.data,
          limit: 1.05,
          unit: "× before",
        },
        {
          measure: "DOM nodes after 200 rounds",
          value: end.nodes - start.nodes,
          limit: 0,
          unit: "more",
          digits: 0,
        },
      ],
    };
  });
}
