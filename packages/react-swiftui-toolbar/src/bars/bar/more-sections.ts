import { menuSections } from "../../resolver/menu-sections.js";
import type { Bar } from "./bar.js";

/** The elements that the rows of a bar's More stand in for. */
export function overflowSections(bar: Bar | undefined): Node[][] {
  if (!bar?.fit) return [];
  const { units } = bar.plan;
  const footers = units.filter(({ placed }) => placed.item.overflows === "withOthers");
  const sections = [...menuSections(units, bar.fit.arrangement.overflowed), footers];
  return sections.map((section) => section.map(({ node }) => node));
}
