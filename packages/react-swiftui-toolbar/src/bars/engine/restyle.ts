import { isElement } from "../../foundation/dom/elements.js";
import type { Bar } from "../bar/bar.js";
import { setShown } from "../bar/hosts.js";
import { isSameWidth, widthOf } from "../bar/measure.js";
import { shows } from "../plan/units.js";
import { OVERFLOWED } from "../store/markup.js";

/** Whether a mutation is a change of class or style after which its control is as wide as before. */
export function leavesBarAsIs(
  { attributeName, target }: MutationRecord,
  { plan, row }: Bar,
): boolean {
  const isRestyle = attributeName === "class" || attributeName === "style";
  const unit = isRestyle && plan.units.find(({ node }) => node.contains(target));
  if (!unit || !isElement(unit.node) || !shows(unit.node)) return false;
  const { node, traits } = unit;
  if (traits.width === undefined) return true;
  const wasShown = !node.matches(OVERFLOWED);
  setShown(node, true);
  const width = widthOf(node, row);
  setShown(node, wasShown);
  return isSameWidth(width, traits.width);
}
