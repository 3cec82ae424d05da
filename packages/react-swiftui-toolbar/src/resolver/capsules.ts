import type { BarControl, BarMetrics } from "./control.js";

function shareCapsule(before: BarControl, after: BarControl): boolean {
  if (before.capsule === "icon" && after.capsule === "icon") return true;
  const canShare = ({ capsule }: BarControl): boolean => capsule === "icon" || capsule === "text";
  return (
    before.group !== undefined &&
    before.group === after.group &&
    canShare(before) &&
    canShare(after)
  );
}

/**
 * Splits the controls of a zone into runs. A run is one capsule, or one thing whose `capsule` is
 * `none`. Spacers end a run and belong to none.
 */
export function splitIntoRuns<Control extends BarControl>(
  controls: readonly Control[],
): Control[][] {
  const runs: Control[][] = [];
  let run: Control[] = [];
  for (const control of controls) {
    const previous = run.at(-1);
    if (control.kind === "spacer") run = [];
    else if (previous && shareCapsule(previous, control)) run.push(control);
    else runs.push((run = [control]));
  }
  return runs;
}

/** The width of one run, with its padding. */
export function runWidth(run: readonly BarControl[], { innerGap, padding }: BarMetrics): number {
  const content = run.reduce((sum, { width }) => sum + width, 0);
  return run.length > 1 ? content + (run.length - 1) * innerGap + 2 * padding : content;
}

/** The least width of controls in a row. */
export function rowWidth(controls: readonly BarControl[], metrics: BarMetrics): number {
  const widths = splitIntoRuns(controls).map((run) => runWidth(run, metrics));
  return sumWithGaps(widths, metrics.gap);
}

/** Adds widths up, with a gap between each two that take space. */
export function sumWithGaps(widths: readonly number[], gap: number): number {
  return widths.reduce((sum, width) => (sum && width ? sum + gap + width : sum + width), 0);
}
