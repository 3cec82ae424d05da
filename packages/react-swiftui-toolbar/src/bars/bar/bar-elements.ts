import { appendElement } from "../../foundation/dom/elements.js";
import type { Zone } from "../../resolver/types.js";
import { BARS, type BarName } from "./bar-table.js";

export interface BarElements {
  bar: HTMLElement;
  /** The `role="toolbar"` that holds the zones. */
  row: HTMLElement;
  zones: Record<Zone, HTMLElement>;
}

export const ZONES: Zone[] = ["leading", "center", "trailing"];

export function createBarElements(name: BarName, container: HTMLElement): BarElements {
  const { hasTitle, floatsCenter } = BARS[name];
  const bar = appendElement(container, `tb-bar tb-${name}-bar`);
  bar.dataset.bar = name;
  appendElement(bar, "tb-edge");
  const row = appendElement(bar, "tb-bar-row");
  const zone = (side: Zone): HTMLElement => {
    const element = appendElement(row, `tb-zone tb-${side}`);
    if (hasTitle || (floatsCenter && side === "center")) element.dataset.zone = side;
    return element;
  };
  return {
    bar,
    row,
    zones: { leading: zone("leading"), center: zone("center"), trailing: zone("trailing") },
  };
}
