import type { Lab, Visit } from "../lab.ts";
import { figure, table } from "../markdown.ts";
import { costOf, type Cost } from "../meters.ts";
import type { Section } from "../report.ts";
import { compare, interleave, median, summary } from "../samples.ts";
import { LIST_SCENES, type Scene } from "../scenes.ts";

const ROUNDS = 5;
const WARM_UP_ROWS = 20;
const SHORT = 1000;
const LONG = 10_000;
const KEYS = ["time", "heap"] as const;

interface Case {
  scene: Scene;
  count: number;
}

/** Mounts a list, and waits for the end of the first frame in which its last row is laid out. */
function setRowCount({ page }: Visit, count: number): Promise<void> {
  return page.evaluate((count) => {
    const lastRow = (): HTMLElement | null =>
      document.querySelector(
        ":is([role=listitem], li, ion-item-sliding):last-of-type :is(span, .item-title, ion-label)",
      );
    window.setRowCount(count);
    return window.probes.frameWhen(() => (count ? lastRow()?.offsetHeight : !lastRow()));
  }, count);
}

async function costOfList(visit: Visit, count: number): Promise<Cost> {
  await visit.load("load");
  await setRowCount(visit, WARM_UP_ROWS);
  await visit.page.waitForLoadState("networkidle");
  await setRowCount(visit, 0);
  return costOf(visit, () => setRowCount(visit, count));
}

/** Another library's long list can take half a minute, so it gets one sample. */
const isMeasuredOnce = ({ scene, count }: Case): boolean =>
  count === LONG && scene.library !== "ours" && scene.library !== "baseline";

export async function measureList(lab: Lab): Promise<Section> {
  const { rounds = ROUNDS } = lab.options;
  const { ours } = LIST_SCENES;
  const scenes = lab.choose(Object.values(LIST_SCENES));
  await Promise.all(scenes.map(lab.build));
  const cases = [SHORT, LONG].flatMap((count) => scenes.map((scene) => ({ scene, count })));
  const measure = ({ scene, count }: Case): Promise<Cost> =>
    lab.visit(scene, (visit) => costOfList(visit, count));
  const repeated = cases.filter((each) => !isMeasuredOnce(each));
  const samplesOf = await interleave(repeated, rounds, measure);
  const singleSampleOf = await interleave(cases.filter(isMeasuredOnce), 1, measure);

  const costs = (scene: Scene, count: number, key: keyof Cost): number[] =>
    cases
      .filter((each) => each.scene === scene && each.count === count)
      .flatMap((each) => [...samplesOf(each), ...singleSampleOf(each)])
      .map((cost) => cost[key]);
  const growth = (scene: Scene, key: keyof Cost): number =>
    median(costs(scene, LONG, key)) / median(costs(scene, SHORT, key));

  return {
    title: "A list",
    body:
      "CPU milliseconds on the main thread until a list has been painted, and the MB of JS heap " +
      "that it keeps. Each row has two swipe actions, and no list is virtual. " +
      `${rounds} rounds, but one for the other libraries' ${figure(LONG)} rows.\n\n` +
      table([
        [
          "Library",
          ...[`${figure(SHORT)} rows`, "Ours against it", "Heap"],
          ...[`${figure(LONG)} rows`, "Heap", "Growth: time, heap"],
        ],
        ...scenes.map((scene) => {
          const time = (count: number): number[] => costs(scene, count, "time");
          const heap = (count: number): string =>
            figure(median(costs(scene, count, "heap")) / 1000, 1);
          return [
            scene.label,
            summary(time(SHORT)),
            scene === ours ? "" : compare(costs(ours, SHORT, "time"), time(SHORT)),
            heap(SHORT),
            summary(time(LONG)),
            heap(LONG),
            KEYS.map((key) => `${figure(growth(scene, key), 1)} ×`).join(", "),
          ];
        }),
      ]),
    targets: [
      ...[LIST_SCENES.framework7, LIST_SCENES.ionic].map((peer) => ({
        measure: `A list of ${figure(SHORT)} rows`,
        value: median(costs(ours, SHORT, "time")) / median(costs(peer, SHORT, "time")),
        limit: 1,
        unit: `× ${peer.label}`,
      })),
      ...KEYS.map((key) => ({
        measure: `A list of ${figure(LONG)} rows: ${key}`,
        value: growth(ours, key),
        limit: 11,
        unit: `× that of ${figure(SHORT)}`,
        digits: 1,
      })),
    ],
  };
}
