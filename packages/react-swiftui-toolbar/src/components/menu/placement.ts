import { isRightToLeft } from "../../foundation/dom/elements.js";
import { EDGE_DISTANCE } from "../../foundation/layer/collisions.js";
import { DATA_PICKER, DATA_RUN } from "../../foundation/protocol.js";

/** A menu's corners are rounder than a capsule's, and would leave those showing. */
const OVERHANG = 2;
const CAPSULE_PADDING = 4;
/** As in the stylesheet, at the usual text size. */
export const MENU_WIDTH = 250;

/** Where a menu opens, in Radix's terms. */
export interface Placement {
  side: "top" | "bottom";
  align: "start" | "center" | "end";
  sideOffset: number;
  alignOffset: number;
}

/** The box of the capsule that a control shares with others, or else its own. */
function capsuleOf(control: HTMLElement): DOMRect {
  const own = control.getBoundingClientRect();
  const zone = control.closest(".tb-zone");
  const shown = [...(zone?.querySelectorAll(`[${DATA_RUN}]:not([hidden])`) ?? [])];
  const index = shown.indexOf(control);
  const position = (each: Element): string => each.getAttribute(DATA_RUN) ?? "";
  if (!/first|middle|last/.test(position(control))) return own;
  const ends = [
    shown.findLast((each, at) => at <= index && position(each) === "first"),
    shown.find((each, at) => at >= index && position(each) === "last"),
  ].map((end) => end?.getBoundingClientRect() ?? own);
  const left = Math.min(...ends.map((end) => end.left)) - CAPSULE_PADDING;
  const right = Math.max(...ends.map((end) => end.right)) + CAPSULE_PADDING;
  return new DOMRect(left, own.y, right - left, own.height);
}

/** What a menu grows out of and covers: its button's capsule, or as much of it as it can. */
export function originOf(button: HTMLElement): DOMRect {
  const capsule = capsuleOf(button);
  const width = MENU_WIDTH - 2 * OVERHANG;
  if (capsule.width <= width) return capsule;
  const own = button.getBoundingClientRect();
  // A row of a list has its title at the start, and a picker's value at the end.
  const isAtLeft = button.matches(`[${DATA_PICKER}]`) === isRightToLeft(button);
  const wanted =
    own.width <= width ? own.x + (own.width - width) / 2 : isAtLeft ? own.x : own.right - width;
  const left = Math.max(capsule.left, Math.min(wanted, capsule.right - width));
  return new DOMRect(left, capsule.y, width, capsule.height);
}

/** A menu opens towards the middle of its layer. */
export function placementOver(
  button: HTMLElement,
  layer: HTMLElement,
  safeArea: HTMLElement,
): Placement {
  const origin = originOf(button);
  const own = button.getBoundingClientRect();
  const bounds = layer.getBoundingClientRect();
  const across = (origin.x + origin.width / 2 - bounds.x) / bounds.width;
  const isAtRight = across > 0.5;
  const isCentered = Math.abs(across - 0.5) < 0.1 && origin.width === own.width;
  const opensUp = !!button.closest(".tb-bottom-bars");
  const safe = safeArea.getBoundingClientRect();
  const overhang = Math.min(OVERHANG, opensUp ? safe.bottom - own.bottom : own.top - safe.top);
  return {
    side: opensUp ? "top" : "bottom",
    align: isCentered ? "center" : isAtRight === isRightToLeft(button) ? "start" : "end",
    sideOffset: -own.height - overhang,
    alignOffset: (isAtRight ? own.right - origin.right : origin.left - own.left) - OVERHANG,
  };
}

/** Next to a point, or under an element and lined up with its outer edge. */
export function placementBeside(anchor: HTMLElement, layer: HTMLElement): Placement {
  const { x, width } = anchor.getBoundingClientRect();
  const bounds = layer.getBoundingClientRect();
  const across = (x + width / 2 - bounds.x) / bounds.width;
  const along = isRightToLeft(anchor) ? 1 - across : across;
  return {
    side: "bottom",
    align: width && along > 0.6 ? "end" : "start",
    sideOffset: width ? EDGE_DISTANCE : OVERHANG,
    alignOffset: 0,
  };
}
