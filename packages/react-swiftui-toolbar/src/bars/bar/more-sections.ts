import { menuSections } from "../../resolver/menu-sections.js";
import type { Bar } from "./bar.js";

/** The overflowed elements that a bar's More menu reads its rows from, by section. */
export function overflowSections(bar: Bar | undefined): Node[][] {
  if (!bar?.fit) return [];
  const { units } = bar.plan;
  const footers = units.filter(({ placed }) => placed.item.overflows === "withOthers");
  const sections = [...menuSections(units, bar.fit.arrangement.overflowed), footers];
  return sections.map((section) => section.map(({ node }) => node));
}
