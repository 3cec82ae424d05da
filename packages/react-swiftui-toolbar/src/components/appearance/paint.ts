import { appendElement, setAttribute } from "../../foundation/dom/elements.js";
import type { BarAppearance, Material } from "./types.js";

const MATERIAL_OPACITY: Record<Material, number> = {
  ultraThinMaterial: 40,
  thinMaterial: 58,
  regularMaterial: 74,
  thickMaterial: 90,
};

export const isMaterial = (background: string): background is Material =>
  Object.hasOwn(MATERIAL_OPACITY, background);

export function fillOf(background: string): string {
  if (!isMaterial(background)) return background;
  // The stylesheet sets `--_edge-opacity` for those who want no transparency.
  const opacity = `var(--_edge-opacity, ${MATERIAL_OPACITY[background]}%)`;
  return `color-mix(in srgb, var(--_solid-glass) ${opacity}, #0000)`;
}

/** A real element, since contrast checkers do not see a pseudo-element behind the title. */
function showFill(strips: HTMLElement, isFilled: boolean): void {
  const fill = strips.querySelector(":scope > .tb-bar-fill");
  if (!isFilled) fill?.remove();
  else if (!fill) strips.prepend(appendElement(strips, "tb-bar-fill"));
}

interface BarState {
  hasContentUnder: boolean;
  isMinimized: boolean;
}

/** Writes an appearance to one element of a bar. With an empty one it leaves no trace. */
export function paint(element: HTMLElement, appearance: BarAppearance, state: BarState): void {
  const { visibility, background, backgroundVisibility, colorScheme } = appearance;
  const isAlways = backgroundVisibility === "visible";
  const isNever = backgroundVisibility === "hidden";
  const isFilled = !!background && !isNever && (isAlways || state.hasContentUnder);
  // Light text meant for a dark fill would be lost on the page. A large title is on the page too.
  const needsFill = (!!background && !isNever) || element.matches(".tb-large-title");

  const looks = Object.entries({
    hidden: visibility === "hidden",
    filled: isFilled,
    schemed: !!colorScheme,
    always: isAlways,
    clear: isNever,
    hard: appearance.scrollEdgeEffect === "hard",
    minimizes: !!appearance.minimizeBehavior?.startsWith("on"),
    minimized: state.isMinimized,
  }).flatMap(([look, isOn]) => (isOn ? look : []));
  setAttribute(element, "data-look", looks.join(" ") || false);
  if (element.matches(".tb-strips")) showFill(element, isFilled);

  const { style } = element;
  // Inline, so that an app's tests see it without the stylesheet.
  // The app's own bars among the strips stay.
  const parts = element.matches(".tb-strips")
    ? element.querySelectorAll<HTMLElement>(":scope > :not(.tb-safe-bars)")
    : [element];
  for (const part of parts) part.style.visibility = visibility === "hidden" ? "hidden" : "";
  style.setProperty("color-scheme", (isFilled || !needsFill ? colorScheme : "") ?? "");
  style.setProperty("--_bar-fill", isFilled ? fillOf(background) : "");
}
