import { byDocumentPosition } from "../../foundation/dom/elements.js";
import type { BarAppearance } from "./types.js";

/** The appearances of one bar of one screen, by the element that marks where each is declared. */
export type Declarations = Map<Element, BarAppearance>;

/** Later declarations override earlier ones, property by property. */
export function addUp(declared: Declarations): BarAppearance {
  const inOrder = [...declared].sort(([a], [b]) => byDocumentPosition(a, b));
  const entries = inOrder.flatMap(([, appearance]) => Object.entries(appearance));
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
