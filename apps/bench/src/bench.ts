import { parseArgs } from "node:util";
import { openLab, type Lab } from "./lab.ts";
import { reportOf, writeToDocs, type Section } from "./report.ts";
import { measureBytes } from "./sections/bytes.ts";
import { measureFrames } from "./sections/frames.ts";
import { measureLeaks } from "./sections/leaks.ts";
import { measureMount } from "./sections/mount.ts";
import { measurePaint } from "./sections/paint.ts";
import { measureResize } from "./sections/resize.ts";
import { measureTaps } from "./sections/taps.ts";

const SECTIONS: Record<string, (lab: Lab) => Promise<Section>> = {
  bytes: measureBytes,
  paint: measurePaint,
  resize: measureResize,
  mount: measureMount,
  frames: measureFrames,
  taps: measureTaps,
  leaks: measureLeaks,
};

/** Runs the sections that the arguments name, else all. `--write` puts the report in the docs. */
async function runBenchmark(): Promise<void> {
  const { values, positionals: names } = parseArgs({
    allowPositionals: true,
    options: { write: { type: "boolean" } },
  });
  const unknown = names.find((name) => !Object.hasOwn(SECTIONS, name));
  if (unknown) {
    throw new Error(`"${unknown}" is no section. Choose from ${Object.keys(SECTIONS).join(", ")}.`);
  }
  if (values.write && names.length) {
    throw new Error("The docs hold the results of one whole run. Name no section with --write.");
  }

  const lab = await openLab();
  try {
    const sections: Section[] = [];
    for (const [name, measure] of Object.entries(SECTIONS)) {
      if (names.length && !names.includes(name)) continue;
      console.error(`Measuring ${name}…`);
      sections.push(await measure(lab));
    }
    const command = ["npm run bench", ...names].join(" ");
    const report = reportOf(sections, lab.browserVersion, command);
    console.log(report);
    if (values.write) await writeToDocs(report);
  } finally {
    await lab.close();
  }
}

await runBenchmark();
