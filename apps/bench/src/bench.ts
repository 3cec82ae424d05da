import { openLab, type Lab } from "./lab.ts";
import { readOptions } from "./options.ts";
import { reportOf, targetsTable, writeToDocs, type Section } from "./report.ts";
import { measureBytes } from "./sections/bytes.ts";
import { measureFrames } from "./sections/frames.ts";
import { measureLeaks } from "./sections/leaks.ts";
import { measureList } from "./sections/list.ts";
import { measureMount } from "./sections/mount.ts";
import { measurePaint } from "./sections/paint.ts";
import { measureResize } from "./sections/resize.ts";
import { measureTaps } from "./sections/taps.ts";

const SECTIONS = {
  bytes: measureBytes,
  paint: measurePaint,
  resize: measureResize,
  mount: measureMount,
  list: measureList,
  frames: measureFrames,
  taps: measureTaps,
  leaks: measureLeaks,
} satisfies Record<string, (lab: Lab) => Promise<Section>>;

type SectionName = keyof typeof SECTIONS;

/** These time nothing, so they can share the machine. */
const UNTIMED: SectionName[] = ["bytes", "leaks"];

/** Runs the sections that the arguments name, else all. `--write` puts the report in the docs. */
async function runBenchmark(): Promise<void> {
  const options = readOptions(Object.keys(SECTIONS) as SectionName[]);
  const lab = await openLab(options);
  try {
    const results = new Map<SectionName, Section>();
    const measure = async (name: SectionName): Promise<void> => {
      const start = performance.now();
      results.set(name, await SECTIONS[name](lab));
      console.error(`Measured ${name} in ${Math.round((performance.now() - start) / 1000)} s.`);
    };
    await Promise.all(options.sections.filter((name) => UNTIMED.includes(name)).map(measure));
    for (const name of options.sections) if (!results.has(name)) await measure(name);

    const sections = options.sections.flatMap((name) => results.get(name) ?? []);
    const report = reportOf(sections, lab.browserVersion);
    console.log(`${report}\n\n### Targets\n\n${targetsTable(sections)}`);
    if (options.write) await writeToDocs(report);
  } finally {
    await lab.close();
  }
}

await runBenchmark();
