import { rest } from "../actions.ts";
import type { Lab, Visit } from "../lab.ts";
import { table } from "../markdown.ts";
import { slowCpu } from "../meters.ts";
import type { Section } from "../report.ts";
import { interleave, median, summary } from "../samples.ts";
import { FLOW_SCENE, inboxScenes } from "../scenes.ts";

const ROUNDS = 7;

interface Tap {
  name: string;
  button: string;
  /** Matches once what the tap opens is there. */
  opened: string;
  close: (visit: Visit) => Promise<void>;
}

const escape = ({ page }: Visit): Promise<void> => page.keyboard.press("Escape");

const TAPS: Tap[] = [
  { name: "a menu", button: "Sort", opened: "[role=menu]", close: escape },
  { name: "a sheet", button: "Compose", opened: "[role=dialog]", close: escape },
  {
    name: "a pushed screen",
    button: "Open thread",
    opened: "#reply",
    close: ({ page }) => page.getByRole("button", { name: "Back" }).tap(),
  },
];

/** The least that a tap costs on the machine. */
const BARE_TAP: Tap = {
  name: "three plain buttons, in bare React",
  button: "Sort",
  opened: "[role=menu]",
  close: ({ page }) => page.getByRole("menu").getByRole("button").first().tap(),
};

async function timeTap(visit: Visit, { button, opened }: Tap): Promise<number> {
  const { page } = visit;
  const box = await page.getByRole("button", { name: button }).boundingBox();
  if (!box) throw new Error(`The scene shows no ${button} button.`);
  const timer = await page.evaluateHandle((opened) => {
    const elapsed = new Promise<number>((resolve, reject) => {
      const start = ({ timeStamp }: Event): void => {
        window.probes
          .frameWhen(() => document.querySelector(opened))
          .then(() => resolve(performance.now() - timeStamp), reject);
      };
      addEventListener("pointerup", start, { capture: true, once: true });
    });
    return { elapsed };
  }, opened);
  await page.touchscreen.tap(box.x + box.width / 2, box.y + box.height / 2);
  return timer.evaluate(({ elapsed }) => elapsed);
}

async function timeTwoTaps(visit: Visit, tap: Tap): Promise<Record<"first" | "second", number>> {
  await visit.load();
  await slowCpu(visit);
  const first = await timeTap(visit, tap);
  await rest(visit);
  await tap.close(visit);
  await visit.page.locator(tap.opened).waitFor({ state: "detached" });
  await rest(visit);
  return { first, second: await timeTap(visit, tap) };
}

export async function measureTaps(lab: Lab): Promise<Section> {
  const all = [...TAPS, BARE_TAP];
  const samplesOf = await interleave(all, ROUNDS, (tap) => {
    const scene = tap === BARE_TAP ? inboxScenes("b").bare : FLOW_SCENE;
    return lab.visit(scene, (visit) => timeTwoTaps(visit, tap));
  });
  const timesOf = (tap: Tap, which: "first" | "second"): number[] =>
    samplesOf(tap).map((sample) => sample[which]);

  return {
    title: "Taps",
    body:
      "Milliseconds from lifting the finger until the main thread has finished the first frame, " +
      `with the CPU slowed 4 times. ${ROUNDS} rounds.\n\n` +
      table([
        ["A tap opens", "The first time on a page", "The second time"],
        ...all.map((tap) => [
          tap.name,
          summary(timesOf(tap, "first")),
          summary(timesOf(tap, "second")),
        ]),
      ]),
    targets: TAPS.map((tap) => ({
      measure: `From the first tap to ${tap.name}`,
      value: median(timesOf(tap, "first")),
      limit: 100,
      unit: "ms",
      digits: 0,
    })),
  };
}
