import type { BarControl } from "./control.js";

/**
 * The rows of More, split where a spacer, a divider or a group's edge was.
 * `declared` holds all of the bar's controls, in the order in which they are declared.
 */
export function menuSections<Control extends BarControl>(
  declared: readonly Control[],
  overflowed: readonly Control[],
): Control[][] {
  const hasRow = new Set(overflowed);
  const sections: Control[][] = [];
  let section: Control[] = [];
  for (const control of declared) {
    if (control.kind === "spacer" || control.kind === "divider") section = [];
    else if (!hasRow.has(control)) continue;
    else if (section.length && section[0]?.group === control.group) section.push(control);
    else sections.push((section = [control]));
  }
  return sections;
}
