import { appendElement } from "../../foundation/dom/elements.js";
import type { Zone } from "../../resolver/types.js";
import { BARS, type BarName } from "./bar-table.js";

export interface BarElements {
  bar: HTMLElement;
  /** The `role="toolbar"` that holds the zones. */
  row: HTMLElement;
  zones: Record<Zone, HTMLElement>;
}

export function createBarElements(name: BarName, container: HTMLElement): BarElements {
  const { hasTitle, floatsCenter } = BARS[name];
  const bar = appendElement(container, `tb-bar tb-${name}-bar`);
  bar.dataset.bar = name;
  appendElement(bar, "tb-edge");
  const row = appendElement(bar, "tb-bar-row");
  const zone = (side: Zone, className: string): HTMLElement => {
    const element = appendElement(row, className);
    if (hasTitle || (floatsCenter && side === "center")) element.dataset.zone = side;
    return element;
  };
  return {
    bar,
    row,
    zones: {
      leading: zone("leading", "tb-zone tb-leading"),
      center: zone("center", "tb-zone tb-center"),
      trailing: zone("trailing", "tb-zone tb-trailing"),
    },
  };
}
