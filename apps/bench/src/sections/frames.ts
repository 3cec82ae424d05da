import { rest, touch } from "../actions.ts";
import type { Lab, Visit } from "../lab.ts";
import { table } from "../markdown.ts";
import { traceWork } from "../meters.ts";
import type { Section } from "../report.ts";
import { FLOW_SCENE } from "../scenes.ts";

declare global {
  interface Window {
    reactCommits: number;
  }
}

const STEPS = 30;
/** This many in a row without a commit show that the page has settled. */
const IDLE_PERIODS = 10;

interface Activity {
  name: string;
  /** Gets the activity under way, and returns the steps that are counted. */
  begin: (visit: Visit) => Promise<() => Promise<void>>;
  /** An element whose place the steps must change. */
  changes: string;
}

async function beginDrag(
  visit: Visit,
  start: { x: number; y: number },
  step: { x: number; y: number },
): Promise<() => Promise<void>> {
  const finger = await touch(visit, start);
  await finger.slide(step, 4);
  return () => finger.slide(step, STEPS);
}

async function open(visit: Visit, name: string, opened: string): Promise<void> {
  await visit.page.getByRole("button", { name }).tap();
  await visit.page.locator(opened).waitFor();
  await rest(visit);
}

const ACTIVITIES: Activity[] = [
  {
    name: "Scrolling, as the title collapses",
    changes: "#push",
    begin: (visit) => beginDrag(visit, { x: 200, y: 600 }, { x: 0, y: -6 }),
  },
  {
    name: "Dragging a sheet",
    changes: "[role=dialog] p",
    async begin(visit) {
      await open(visit, "Compose", "[role=dialog]");
      return beginDrag(visit, { x: 200, y: 300 }, { x: 0, y: 8 });
    },
  },
  {
    name: "Swiping back",
    changes: "[data-screen]:has(#reply) [data-screen-content]",
    async begin(visit) {
      await open(visit, "Open thread", "#reply");
      return beginDrag(visit, { x: 4, y: 400 }, { x: 8, y: 0 });
    },
  },
];

/** React reports each commit to its developer tools, in production too. */
function countCommits(): void {
  window.reactCommits = 0;
  const hook = {
    supportsFiber: true,
    inject: () => 1,
    onCommitFiberRoot: () => window.reactCommits++,
  };
  Object.assign(window, { __REACT_DEVTOOLS_GLOBAL_HOOK__: hook });
}

/** Menus and sheets warm up while the page is idle, with commits that no gesture causes. */
function waitForWarmUp({ page }: Visit): Promise<void> {
  return page.evaluate(async (needed) => {
    let idlePeriods = 0;
    while (idlePeriods < needed) {
      const before = window.reactCommits;
      await new Promise((resolve) => requestIdleCallback(resolve));
      idlePeriods = window.reactCommits === before ? idlePeriods + 1 : 0;
    }
  }, IDLE_PERIODS);
}

async function count(
  visit: Visit,
  { name, begin, changes }: Activity,
): Promise<Record<"commits" | "forcedLayouts" | "time", number>> {
  const { page } = visit;
  const commits = (): Promise<number> => page.evaluate(() => window.reactCommits);
  const place = async (): Promise<string> =>
    JSON.stringify(await page.locator(changes).boundingBox());
  await page.addInitScript(countCommits);
  await visit.load();
  await waitForWarmUp(visit);
  const steps = await begin(visit);
  const before = { commits: await commits(), place: await place() };
  if (!before.commits) throw new Error("React has reported no commit, not even its first.");
  const work = await traceWork(visit, steps);
  if ((await place()) === before.place) throw new Error(`${name} moved nothing.`);
  return { ...work, commits: (await commits()) - before.commits };
}

export async function measureFrames(lab: Lab): Promise<Section> {
  const counts = [];
  for (const activity of ACTIVITIES) {
    counts.push({
      name: activity.name,
      ...(await lab.visit(FLOW_SCENE, (visit) => count(visit, activity))),
    });
  }
  return {
    title: "Gestures",
    body:
      `What ${STEPS} frames of a moving finger cause.\n\n` +
      table([
        [
          "Gesture",
          "React commits",
          "Forced layouts",
          "CPU ms of script, style and layout a frame",
        ],
        ...counts.map(({ name, commits, forcedLayouts, time }) => [
          name,
          `${commits}`,
          `${forcedLayouts}`,
          (time / STEPS).toFixed(2),
        ]),
      ]),
    targets: counts.map(({ name, commits, forcedLayouts }) => ({
      measure: name,
      value: commits + forcedLayouts,
      limit: 0,
      unit: "renders and forced layouts",
      digits: 0,
    })),
  };
}
