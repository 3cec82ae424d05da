import { isElement } from "../dom/elements.js";
import type { ControlOutcome } from "../registry/store.js";
import type { Item } from "../registry/types.js";
import { menuSections } from "../resolver/menu-sections.js";
import type { Bar } from "./bar.js";
import { isTitleSlot, type Plan } from "./plan.js";
import { showingChildren } from "./units.js";

/** The elements that the rows of a bar's More stand in for. */
export function sectionsOf(bar: Bar | undefined): Node[][] {
  if (!bar?.fit) return [];
  const { units } = bar.plan;
  const footers = units.filter(({ placed }) => placed.item.builtIn === "menuFooter");
  const sections = [...menuSections(units, bar.fit.arrangement.overflowed), footers];
  return sections.map((section) => section.map(({ node }) => node));
}

/** Where each control of a screen is, and why. */
export function outcomesOf(plan: Plan, bars: Bar[], titles: Item[]): ControlOutcome[] {
  const inBars = new Map(
    bars.flatMap(({ plan, fit }) => plan.units.map((unit) => [unit.node, { unit, fit }])),
  );

  return plan.placed.flatMap(({ item, location, rule }) => {
    if (item.builtIn === "more" || item.builtIn === "menuFooter") return [];
    const isReplaced = isTitleSlot(location) && !titles.includes(item);
    return showingChildren(item).flatMap((node): ControlOutcome[] => {
      if (isElement(node) && node.matches("[data-separates],[data-fold]")) return [];
      if (isReplaced) return [{ item, node, location: "hidden", rule: "titleReplaced" }];
      const { unit, fit } = inBars.get(node) ?? {};
      const left = unit && fit?.ruleFor(unit);
      const isInMore = !!unit && !!left && !!fit?.ruleFor(unit.foldsInto ?? unit);
      // A view cannot be a row, so as a secondary action it stays in the bar.
      const inBar = location === "more" ? "topTrailing" : location;
      return [{ item, node, location: isInMore ? "more" : inBar, rule: left ?? rule }];
    });
  });
}
