import { setAttribute } from "../../foundation/dom/elements.js";
import { placeLast } from "../../foundation/dom/move.js";
import { DATA_BARS } from "../../foundation/protocol.js";
import type { BarLabels } from "../../foundation/settings/labels/bars.js";
import type { ScreenElements } from "../store/store.js";
import type { Item } from "../store/types.js";
import type { OverflowMode } from "../../resolver/types.js";
import { BARS } from "./bar-table.js";
import { createBar, type Bar } from "./bar.js";
import { returnToMarker } from "./hosts.js";
import type { Plan } from "../plan/plan.js";
import type { TitleView } from "../title/title.js";

interface Stage {
  elements: ScreenElements;
  /** The bars that exist, by their key in a plan. */
  bars: Map<string, Bar>;
  title: TitleView;
  labels: () => BarLabels;
  overflow: OverflowMode | undefined;
}

/** Makes the bars that a plan needs, moves every item into its own or out of sight, and drops the rest. */
export function stageBars(
  plan: Plan,
  items: Map<Element, Item>,
  { elements, bars, title, labels, overflow }: Stage,
): void {
  const staged = new Set(title.items().map(({ host }) => host));
  const barTitle = staged.size ? { slot: title.slot, zone: plan.title.zone } : undefined;
  if (!barTitle) title.slot.remove();
  for (const { units, more } of plan.bars.values()) {
    for (const { placed } of more ? [...units, more] : units) staged.add(placed.item.host);
  }
  for (const item of items.values()) {
    if (!staged.has(item.host)) returnToMarker(item);
  }

  const kept = [...plan.bars].map(([key, barPlan]) => {
    const { name } = barPlan;
    const bar = bars.get(key) ?? createBar(name, elements[BARS[name].container], labels);
    bars.set(key, bar);
    bar.prepare(barPlan, BARS[name].hasTitle ? barTitle : undefined, overflow);
    return bar.bar;
  });
  // Only now, when their items have moved on with the focus that they had.
  for (const [key, { bar }] of bars) if (!plan.bars.has(key) && bars.delete(key)) bar.remove();

  const barsIn = (container: Element): Element[] =>
    kept.filter(({ parentNode }) => parentNode === container);
  const strips = barsIn(elements.strips);
  placeLast(elements.strips, strips, elements.afterStrips);
  placeLast(elements.bottomBars, barsIn(elements.bottomBars));
  elements.screen.style.setProperty("--_strip-count", `${strips.length}`);
  setAttribute(
    elements.screen,
    DATA_BARS,
    [...plan.bars.values()].map(({ name }) => name).join(" "),
  );
}
