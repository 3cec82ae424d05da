import { setTimeout as wait } from "node:timers/promises";
import { centerOf, loadUntilPainted, skipAnimations } from "../actions.ts";
import type { Lab, Visit } from "../lab.ts";
import { figure, table } from "../markdown.ts";
import { restoreCpu, slowCpu, startCpuClock } from "../meters.ts";
import type { Section, Target } from "../report.ts";
import { compare, interleave, median, summary } from "../samples.ts";
import type { Library } from "../scenes.ts";
import { installTapProbe, type Opened, type Response } from "../tap-probe.ts";
import { TAPS, type Tap, type TapName } from "../taps.ts";

const ROUNDS = 7;
/** From the bars' first paint to the first tap. */
const IDLE_MS = 1500;
/** From closing to the second tap. */
const PAUSE_MS = 250;
/** How long the finger is down. */
const PRESS_MS = 80;
const LONG_TASK_MS = 50;

const TURNS = ["first", "second"] as const;
type Turn = (typeof TURNS)[number];

interface Timing extends Response {
  /** The main thread's CPU time while the finger was down. */
  pressWork: number;
}

type Sample = Record<Turn, Timing> & { longestTask: number };

const TITLES: Record<TapName, string> = {
  menu: "A menu",
  sheet: "A sheet",
  push: "A pushed screen",
};

const openedBy = ({ surface, shadowPart, usable }: Tap): Opened => ({
  surface,
  shadowPart,
  usable,
});

async function timeTap(visit: Visit, tap: Tap): Promise<Timing> {
  const { page, cdp } = visit;
  const point = await centerOf(visit, tap.button);
  await page.evaluate((opened) => window.tapProbe.reportNextTap(opened), openedBy(tap));
  // The page speaks first, since asking it would run script in the time that is measured.
  const report = page.waitForEvent("console", (message) => message.text().startsWith("tapped "));
  const readClock = await startCpuClock(visit);
  // A finger does not wait for the page, so a slow pointerdown delays the lift's handling.
  const press = cdp.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [point] });
  await wait(PRESS_MS);
  const [pressWork] = await Promise.all([
    readClock(),
    cdp.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] }),
    press,
  ]);
  const response = JSON.parse((await report).text().replace("tapped ", "")) as Response;
  return { ...response, pressWork };
}

async function close(visit: Visit, tap: Tap): Promise<void> {
  await skipAnimations(visit);
  await tap.close(visit);
  await skipAnimations(visit);
  await visit.page.waitForFunction((opened) => !window.tapProbe.isShowing(opened), openedBy(tap));
}

async function timeTwoTaps(visit: Visit, tap: Tap): Promise<Sample> {
  const { page } = visit;
  await page.addInitScript(installTapProbe);
  await slowCpu(visit);
  const painted = await loadUntilPainted(visit);
  await wait(IDLE_MS);
  const longestTask = await page.evaluate(
    (time) => window.tapProbe.longestTaskSince(time),
    painted,
  );
  const first = await timeTap(visit, tap);
  await restoreCpu(visit);
  await close(visit, tap);
  await slowCpu(visit);
  await wait(PAUSE_MS);
  return { longestTask, first, second: await timeTap(visit, tap) };
}

export async function measureTaps(lab: Lab): Promise<Section> {
  const { taps: names, rounds = ROUNDS } = lab.options;
  const taps = TAPS.filter(({ name }) => names.includes(name)).flatMap((tap) =>
    lab.choose([tap.scene]).map((scene) => ({ ...tap, scene })),
  );
  await Promise.all(taps.map(({ scene }) => lab.build(scene)));
  const samplesOf = await interleave(taps, rounds, (tap) =>
    lab.visit(tap.scene, (visit) => timeTwoTaps(visit, tap)),
  );
  const samples = (name: TapName, library: Library | "baseline"): Sample[] =>
    taps.filter((tap) => tap.name === name && tap.scene.library === library).flatMap(samplesOf);
  const times = (from: Sample[], turn: Turn, key: keyof Timing = "visible"): number[] =>
    from.flatMap((sample) => sample[turn][key] ?? []);

  const tableOf = (name: TapName): string =>
    table([
      [
        TITLES[name],
        ...["First tap", "Ours against it", "Second tap", "Ours against it"],
        ...["Usable: first, second", "Work while pressed: first, second", "Longest idle task"],
      ],
      ...taps
        .filter((tap) => tap.name === name)
        .map((tap) => {
          const own = samplesOf(tap);
          const both = (key: keyof Timing): string =>
            TURNS.map((turn) => figure(median(times(own, turn, key)))).join(", ");
          const longestTask = median(own.map((sample) => sample.longestTask));
          return [
            tap.scene.label,
            ...TURNS.flatMap((turn) => [
              summary(times(own, turn)),
              tap.scene.library === "ours"
                ? ""
                : compare(times(samples(name, "ours"), turn), times(own, turn)),
            ]),
            tap.usable ? both("usable") : "–",
            both("pressWork"),
            longestTask < LONG_TASK_MS ? `under ${LONG_TASK_MS}` : figure(longestTask),
          ];
        }),
    ]);

  const target = (
    name: TapName,
    turn: Turn,
    [peer, limit, unit]: [Sample[], number, string],
    key: keyof Timing = "visible",
  ): Target => ({
    measure: `${TITLES[name]}, ${turn} tap: ${key}`,
    value: median(times(samples(name, "ours"), turn, key)) / median(times(peer, turn, key)),
    limit,
    unit: `× ${unit}`,
  });

  return {
    title: "Taps",
    body: [
      "Milliseconds from lifting the finger until the main thread has finished the first frame " +
        `that shows something, with the CPU slowed 4 times. The finger is down for ${PRESS_MS} ms, ` +
        `and first comes ${figure(IDLE_MS)} ms after the bars are painted. ${rounds} rounds.`,
      ...names.map(tableOf),
    ].join("\n\n"),
    targets: [
      ...(["menu", "sheet"] as const).flatMap((name) =>
        TURNS.flatMap((turn) => [
          target(name, turn, [samples(name, "ionic"), 1, "Ionic"]),
          target(name, turn, [samples(name, "framework7"), 1, "Framework7"]),
          target(name, turn, [samples(name, "konsta"), 1.25, "Konsta"]),
          target(name, turn, [samples(name, "baseline"), 1, "the baseline"], "usable"),
        ]),
      ),
      target("push", "first", [samples("menu", "bare"), 2.5, "bare React's menu"]),
      target("push", "first", [samples("push", "bare"), 2.5, "bare React's push"]),
      ...names.map((name) => ({
        measure: `${TITLES[name]}: tasks of ${LONG_TASK_MS} ms or more while idle, the longest`,
        value: median(samples(name, "ours").map(({ longestTask }) => longestTask)),
        limit: LONG_TASK_MS - 1,
        unit: "ms",
        digits: 0,
      })),
    ],
  };
}
