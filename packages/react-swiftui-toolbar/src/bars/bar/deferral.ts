import { overflowOrder, type Arrangement } from "../../resolver/schedule.js";
import { ZONES } from "../../resolver/zones.js";
import type { Unit } from "../plan/units.js";

// Of a thousand controls only the last few to overflow can ever show. The others are deferred: they
// are never laid out, and count in the fit as too wide for any bar.

export const DEFERRED_WIDTH = 1e6;

export interface Deferral {
  units: Set<Unit>;
  /** Whether all are rightly gone, which they are once the next to overflow from each zone has gone too. */
  holdsIn: (arrangement: Arrangement<Unit>) => boolean;
}

/** Defers the controls of unknown width that overflow before the last `count` of their zone do. */
export function defer(units: readonly Unit[], count: number): Deferral {
  const order = overflowOrder(units).filter(({ kind, inMenu }) => kind === "control" && !inMenu);
  const deferred = new Set<Unit>();
  const nextToOverflow = ZONES.flatMap((zone) => {
    const inZone = order.filter((unit) => unit.zone === zone);
    const early = inZone.slice(0, -count).filter(({ traits }) => traits.width === undefined);
    for (const unit of early) deferred.add(unit);
    return early.length ? inZone.slice(-count, 1 - count) : [];
  });
  return {
    units: deferred,
    holdsIn: ({ overflowed }) => nextToOverflow.every((unit) => overflowed.includes(unit)),
  };
}
