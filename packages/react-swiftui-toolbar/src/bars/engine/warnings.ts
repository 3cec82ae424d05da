import { isElement } from "../../foundation/dom/elements.js";
import { warnOnce } from "../../foundation/settings/warn.js";
import { PRESSABLE } from "../store/markup.js";
import { nameOf } from "../../foundation/dom/accessible-name.js";
import type { ScreenStore } from "../store/store.js";
import type { Item } from "../store/types.js";
import { explainRule } from "../../resolver/explain.js";
import type { Plan } from "../plan/plan.js";
import { showingChildren } from "../plan/units.js";

function describeItem(item: Item): string {
  const [first] = showingChildren(item);
  return `"${item.label ?? item.id ?? (first && nameOf(first)) ?? ""}"`;
}

function warnOfDuplicateIds(items: Item[]): void {
  const seen = new Set<string>();
  for (const { id, toolbar } of items) {
    const key = JSON.stringify([toolbar?.id, id]);
    if (id !== undefined && seen.has(key)) {
      warnOnce(
        `Two toolbar items have id="${id}", so a customization cannot tell them apart. Give each its own id.`,
      );
    }
    seen.add(key);
  }
}

function warnOfNamelessControls(item: Item): void {
  const controls = showingChildren(item)
    .filter(isElement)
    .flatMap((element) => [element, ...element.querySelectorAll("*")])
    .filter((element) => element.matches(PRESSABLE));
  if (controls.every(nameOf)) return;
  warnOnce(
    `A control with placement="${item.placement ?? "automatic"}" shows an icon but has no name, so a ` +
      "screen reader and the More menu have nothing to call it. Give it a title as its children, or an aria-label.",
  );
}

/** Tells a developer what a screen's declarations have got wrong. */
export function warnOfMisuse(store: ScreenStore, plan: Plan): void {
  warnOfDuplicateIds([...store.items.values()]);

  for (const { item, location, rule } of plan.placed) {
    // What follows the title takes its name from this layout, and so just after it.
    if (!item.followsTitle) warnOfNamelessControls(item);
    if (rule === "unknownPlacement") {
      warnOnce(
        `placement="${item.placement}" is unknown, so the item acts as "automatic". ` +
          'Use a Placement, such as "topBarTrailing" or "bottomBar".',
      );
    } else if (location === "hidden") {
      warnOnce(
        `The ${item.placement ?? "automatic"} item ${describeItem(item)} is hidden. ${explainRule(rule)} ` +
          'Give it another placement, or use rules="adaptive".',
      );
    }
  }
}
