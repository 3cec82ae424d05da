import { isElement } from "../../foundation/dom/elements.js";
import type { BarMetrics } from "../../resolver/control.js";

const pixels = (value: string): number => parseFloat(value) || 0;

/** Text has no box of its own to ask, and its rectangle is seen through any transform. */
function contentsWidth(first: Node, row: HTMLElement): number {
  const range = row.ownerDocument.createRange();
  let last = first;
  while (last.nodeType === 3 && last.nextSibling?.nodeType === 3) last = last.nextSibling;
  range.setStartBefore(first);
  range.setEndAfter(last);
  const scale = row.getBoundingClientRect().width / row.offsetWidth;
  return range.getBoundingClientRect().width / scale || 0;
}

/** An element's border-box width in fractional layout pixels, whatever transform it is under. */
export function widthOf(node: Node, row: HTMLElement): number {
  if (!isElement(node)) return contentsWidth(node, row);
  const style = getComputedStyle(node);
  if (style.display === "none") return 0;
  if (style.display === "contents") return contentsWidth(node, row);
  if (style.boxSizing === "border-box") return pixels(style.width);
  const edges = [
    style.paddingLeft,
    style.paddingRight,
    style.borderLeftWidth,
    style.borderRightWidth,
  ];
  return edges.reduce((sum, edge) => sum + pixels(edge), pixels(style.width));
}

/** The available width in a bar's row, or `Infinity` where nothing is laid out, as in jsdom. */
export function availableWidthOf(row: HTMLElement): number {
  return row.offsetWidth ? widthOf(row, row) : Infinity;
}

/** The stylesheet owns the spacing, so that a theme can change it. */
export function readMetrics(zone: HTMLElement): BarMetrics {
  const style = getComputedStyle(zone);
  return {
    gap: pixels(style.columnGap),
    innerGap: pixels(style.getPropertyValue("--_inner-gap")),
    padding: pixels(style.getPropertyValue("--_capsule-padding")),
  };
}

/** A tenth of a pixel is rounding between two ways of measuring. */
export const isSameWidth = (one: number, other: number): boolean => Math.abs(one - other) <= 0.1;
