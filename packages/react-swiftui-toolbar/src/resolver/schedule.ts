import { rowWidth } from "./capsules.js";
import type { BarControl, BarMetrics } from "./control.js";
import type { Zone } from "./types.js";

/** A bar after some of its controls have overflowed. */
export interface Arrangement<Control> {
  /** What shows, in order, with More in its place. */
  zones: Record<Zone, Control[]>;
  widths: Record<Zone, number>;
  /** What has a row in More. */
  overflowed: Control[];
  /** What its group's menu button replaces. */
  folded: Control[];
}

/** Finds the arrangement in which the fewest controls have overflowed and `fits` holds, else the last. */
export type Schedule<Control> = (
  fits: (arrangement: Arrangement<Control>) => boolean,
) => Arrangement<Control>;

/** The controls that may overflow, in that order. The members of a fold overflow with it. */
export function overflowOrder<Control extends BarControl>(controls: readonly Control[]): Control[] {
  return controls
    .filter(({ kind, stays, foldsInto }) => {
      return kind !== "view" && kind !== "spacer" && !stays && !foldsInto;
    })
    .reverse()
    .sort((a, b) => (a.priority ?? 0) - (b.priority ?? 0) || 0);
}

/**
 * Lines up every state of a bar, from the one without `gone` to the one without `candidates` too.
 * A state is computed once, so fitting to a new width is a binary search over known numbers.
 */
export function createSchedule<Control extends BarControl>(
  controls: readonly Control[],
  gone: readonly Control[],
  candidates: readonly Control[],
  more: Control | undefined,
  metrics: BarMetrics,
): Schedule<Control> {
  const overflowsAt = new Map<BarControl, number>(gone.map((control) => [control, 0]));
  let lastStep = 0;
  for (const control of candidates) {
    // A group folds at one step and overflows at the next.
    lastStep += control.kind === "fold" ? 2 : 1;
    overflowsAt.set(control, lastStep);
  }

  function arrange(step: number): Arrangement<Control> {
    const zones: Record<Zone, Control[]> = { leading: [], center: [], trailing: [] };
    const overflowed: Control[] = [];
    const folded: Control[] = [];
    for (const control of controls) {
      const stepsLeft = (overflowsAt.get(control.foldsInto ?? control) ?? Infinity) - step;
      if (control.foldsInto && stepsLeft <= 1) folded.push(control);
      else if (stepsLeft <= 0) overflowed.push(control);
      else if (control.kind !== "fold" || stepsLeft === 1) zones[control.zone].push(control);
    }
    if (more && overflowed.some(({ kind }) => kind !== "divider")) {
      const zone = zones[more.zone];
      zone.splice(zone.findLastIndex(({ stays }) => !stays) + 1, 0, more);
    }
    const widths = {
      leading: rowWidth(zones.leading, metrics),
      center: rowWidth(zones.center, metrics),
      trailing: rowWidth(zones.trailing, metrics),
    };
    return { zones, widths, overflowed, folded };
  }

  const known: Arrangement<Control>[] = [];
  const at = (step: number): Arrangement<Control> => (known[step] ??= arrange(step));

  return (fits) => {
    // The first step adds More and so may widen the bar; it cannot be part of the search.
    if (fits(at(0))) return at(0);
    let tooWide = 0;
    let best = lastStep;
    while (best - tooWide > 1) {
      const middle = (tooWide + best) >> 1;
      if (fits(at(middle))) best = middle;
      else tooWide = middle;
    }
    return at(best);
  };
}
