import { isElement } from "../../foundation/dom/elements.js";
import { DATA_FOLD, DATA_SEPARATES } from "../../foundation/protocol.js";
import type { ScreenStore } from "../store/store.js";
import type { Item } from "../store/types.js";
import { resolvePlacements, type PlacedItem } from "../../resolver/placement.js";
import type { ItemLocation, Rule } from "../../resolver/types.js";
import { isTitleSlot } from "../plan/plan.js";
import { showingChildren } from "../plan/units.js";

export interface ControlLocation {
  item: Item;
  node: Node;
  location: ItemLocation;
  rule: Rule;
}

/** Where each control of a screen is, and why. */
export function locateControls(store: ScreenStore): ControlLocation[] {
  if (!store.layout) return [];
  const { plan, bars, titles } = store.layout;
  const inBars = new Map(
    [...bars.values()].flatMap(({ plan, fit }) =>
      plan.units.map((unit) => [unit.node, { unit, fit }]),
    ),
  );

  const removed = resolvePlacements(plan.removed, plan.context).map((each): PlacedItem<Item> => {
    return { ...each, location: "hidden", rule: "removed" };
  });

  return [...plan.placed, ...removed].flatMap(({ item, location, rule }) => {
    if (item.opensOverflow || item.overflows === "withOthers" || item.followsTitle) return [];
    const isReplaced = isTitleSlot(location) && !titles.includes(item);
    return showingChildren(item).flatMap((node): ControlLocation[] => {
      if (isElement(node) && node.matches(`[${DATA_SEPARATES}],[${DATA_FOLD}]`)) return [];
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
