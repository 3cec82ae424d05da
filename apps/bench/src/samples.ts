import { figure, times } from "./markdown.ts";

function quantile(samples: number[], share: number): number {
  const sorted = samples.toSorted((a, b) => a - b);
  const place = (sorted.length - 1) * share;
  const [below = NaN, above = below] = sorted.slice(Math.floor(place));
  return below + (above - below) * (place % 1);
}

export const median = (samples: number[]): number => quantile(samples, 0.5);

/** The median, and in brackets the range of the middle half. */
export function summary(samples: number[], digits = 0): string {
  const at = (share: number): string => figure(quantile(samples, share), digits);
  return samples.length > 1 ? `${at(0.5)} (${at(0.25)}–${at(0.75)})` : at(0.5);
}

/** Whether chance could explain the difference, by a two-sided Mann–Whitney U test at 5%. */
function isTie(a: number[], b: number[]): boolean {
  const pairs = a.length * b.length;
  const lead = a.flatMap((x) => b.map((y) => Math.sign(x - y) / 2)).reduce((x, y) => x + y, 0);
  const deviation = Math.sqrt((pairs * (a.length + b.length + 1)) / 12);
  return Math.abs(lead) - 0.5 < 1.96 * deviation;
}

/** The ratio of the medians, or "tie" if the difference is within the noise. */
export function compare(ours: number[], theirs: number[]): string {
  if (!ours.length || !theirs.length) return "";
  return isTie(ours, theirs) ? "tie" : times(median(ours) / median(theirs));
}

/**
 * Measures every subject once a round, each round starting one further on, so that a busy moment
 * or a place in the order favours none. Returns a function that gives a subject's samples.
 */
export async function interleave<Subject, Sample>(
  subjects: Subject[],
  rounds: number,
  measure: (subject: Subject) => Promise<Sample>,
): Promise<(subject: Subject) => Sample[]> {
  const samples = new Map(subjects.map((subject) => [subject, [] as Sample[]]));
  for (let round = 0; round < rounds; round++) {
    const first = round % subjects.length;
    for (const subject of [...subjects.slice(first), ...subjects.slice(0, first)]) {
      samples.get(subject)?.push(await measure(subject));
    }
  }
  return (subject) => samples.get(subject) ?? [];
}
