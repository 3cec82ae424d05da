import { isElement, setAttribute } from "../../foundation/dom/elements.js";
import { rowWidth } from "../../resolver/capsules.js";
import type { BarMetrics } from "../../resolver/control.js";
import type { Arrangement } from "../../resolver/schedule.js";
import type { BarElements } from "./bar-elements.js";
import type { Unit } from "../plan/units.js";

/**
 * Lays the bottom bar's status over its first flexible spacer, centred while it can be. The spacer
 * may be in the middle of one item, which cannot be split between zones.
 */
export function placeStatus(
  { row }: BarElements,
  { zones }: Arrangement<Unit>,
  metrics: BarMetrics,
): void {
  const items = zones.leading;
  const stretching = items.filter(({ traits }) => traits.stretches);
  // A search field takes the free space itself, and the status comes after it.
  const floats = zones.center.length > 0 && stretching.every(({ kind }) => kind === "spacer");
  setAttribute(row, "data-status-floats", floats);
  if (!floats) return;

  const [gap] = stretching;
  for (const { node } of stretching) {
    if (isElement(node)) setAttribute(node, "data-status-gap", node === gap?.node);
  }
  const split = gap ? items.indexOf(gap) : items.length;
  const keepClear = (property: string, side: Unit[]): void => {
    const width = rowWidth(side, metrics);
    row.style.setProperty(property, `${width && width + metrics.gap}px`);
  };
  keepClear("--_before-status", items.slice(0, split));
  keepClear("--_after-status", items.slice(split));
}
