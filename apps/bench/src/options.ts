import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { LIBRARIES, type Library } from "./scenes.ts";
import { TAP_NAMES, type TapName } from "./taps.ts";

export interface Options<SectionName = string> {
  sections: SectionName[];
  libraries: Library[];
  taps: TapName[];
  /** Replaces each section's own number of rounds. */
  rounds?: number;
  /** The root of another checkout, whose package is measured beside this one's. */
  baseline?: string;
  write: boolean;
}

function choose<Name extends string>(all: readonly Name[], names: string[] = []): Name[] {
  const unknown = names.find((name) => !all.includes(name as Name));
  if (unknown !== undefined) {
    throw new Error(`"${unknown}" is not known. Choose from ${all.join(", ")}.`);
  }
  return all.filter((name) => !names.length || names.includes(name));
}

export function readOptions<Name extends string>(sectionNames: Name[]): Options<Name> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      libraries: { type: "string" },
      taps: { type: "string" },
      rounds: { type: "string" },
      baseline: { type: "string" },
      write: { type: "boolean" },
    },
  });
  const { libraries, taps, rounds, baseline, write = false } = values;
  if (write && (positionals.length || libraries || taps || baseline)) {
    throw new Error("The docs hold the results of one whole run. Only --rounds goes with --write.");
  }
  if (rounds !== undefined && !/^[1-9]\d*$/.test(rounds)) {
    throw new Error(`--rounds takes a whole number above 0, not "${rounds}".`);
  }
  return {
    sections: choose(sectionNames, positionals),
    libraries: choose(LIBRARIES, libraries?.split(",")),
    taps: choose(TAP_NAMES, taps?.split(",")),
    rounds: rounds ? Number(rounds) : undefined,
    baseline: baseline && resolve(baseline),
    write,
  };
}
