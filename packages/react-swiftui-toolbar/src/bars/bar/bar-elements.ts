import { appendElement } from "../../foundation/dom/elements.js";
import type { ScreenElements } from "../store/store.js";
import type { Zone } from "../../resolver/types.js";
import type { BarName } from "../plan/plan.js";

export interface BarElements {
  bar: HTMLElement;
  /** The `role="toolbar"` that holds the zones. */
  row: HTMLElement;
  zones: Record<Zone, HTMLElement>;
}

export const ZONES: Zone[] = ["leading", "center", "trailing"];

/** From the top of the screen to its foot. */
export const BAR_ORDER: BarName[] = [
  "top",
  "accessory",
  "ornament",
  "keyboard",
  "bottom",
  "footer",
];

export function containerOf(name: BarName, { head, strips, foot }: ScreenElements): HTMLElement {
  return name === "top" ? head : name === "accessory" ? strips : foot;
}

export function createBarElements(name: BarName, container: HTMLElement): BarElements {
  const bar = appendElement(container, `tb-bar tb-${name}-bar`);
  bar.dataset.bar = name;
  appendElement(bar, "tb-edge");
  const row = appendElement(bar, "tb-bar-row");
  const zone = (side: Zone): HTMLElement => {
    const element = appendElement(row, `tb-zone tb-${side}`);
    if (name === "top" || (name === "bottom" && side === "center")) element.dataset.zone = side;
    return element;
  };
  return {
    bar,
    row,
    zones: { leading: zone("leading"), center: zone("center"), trailing: zone("trailing") },
  };
}
