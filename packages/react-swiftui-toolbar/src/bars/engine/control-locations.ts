import { isElement } from "../../foundation/dom/elements.js";
import type { ScreenStore } from "../store/store.js";
import type { Item } from "../store/types.js";
import type { ItemLocation, Rule } from "../../resolver/types.js";
import { layoutStates } from "./engine.js";
import { isTitleSlot } from "../plan/plan.js";
import { showingChildren } from "../plan/units.js";

export interface ControlOutcome {
  item: Item;
  node: Node;
  location: ItemLocation;
  rule: Rule;
}

/** Where each control of a screen is, and why. */
export function outcomesOf(store: ScreenStore): ControlOutcome[] {
  const state = layoutStates.get(store);
  if (!state) return [];
  const { plan, bars, titles } = state;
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
