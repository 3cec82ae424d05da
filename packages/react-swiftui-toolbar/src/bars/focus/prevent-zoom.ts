import { windowOf } from "../../foundation/dom/elements.js";
import { isTextField } from "../../foundation/dom/input.js";
import type { ScreenElements } from "../store/store.js";

const MIN_FONT_SIZE = 16;

/**
 * iOS zooms the page to a field with smaller text. The stylesheet sees to most fields of a bar, but
 * cannot raise a size that the app has set without also lowering a larger one.
 */
export function preventZoomOnFocus({ screen, topBars, strips, bottomBars }: ScreenElements): void {
  const small = [topBars, strips, bottomBars]
    .flatMap((bars) => [
      ...bars.querySelectorAll<HTMLElement>("input,select,textarea,[contenteditable]"),
    ])
    .filter((field) => field.matches("select") || isTextField(field))
    .filter(() => windowOf(screen).matchMedia?.("(any-pointer: coarse)").matches)
    .filter((field) => parseFloat(getComputedStyle(field).fontSize) < MIN_FONT_SIZE);
  for (const { style } of small) style.setProperty("font-size", `${MIN_FONT_SIZE}px`, "important");
}
