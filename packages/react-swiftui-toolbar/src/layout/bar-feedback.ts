import { cleanUpAll, listen, setAttribute } from "../dom/elements.js";
import { targetOf } from "../dom/focus.js";
import type { Labels } from "../environment/labels/index.js";
import type { Glass } from "./glass.js";
import { tooltipCode } from "./lazy.js";

/** Swells a pressed capsule, and shows tooltips. Returns a function that stops both. */
export function watchBarFeedback(
  row: HTMLElement,
  glasses: Glass[],
  labels: () => Partial<Labels>,
): () => void {
  let pressed: HTMLElement | undefined;
  let attended: HTMLElement | null | undefined;
  let hideTooltip: (() => void) | undefined;

  const release = (): void => pressed && setAttribute(pressed, "data-pressed", false);
  const attend = (control: typeof attended): void => {
    if (control === attended) return;
    attended = control;
    if (!control) return;
    const show = ({ showTooltip }: typeof import("./tooltip.js")): void => {
      if (control !== attended) return;
      hideTooltip?.();
      hideTooltip = showTooltip(control, labels());
    };
    // A tooltip that fails to load is only missing until the next hover.
    tooltipCode.load().then(show, () => {});
  };
  const withTooltip = (event: Event): typeof attended =>
    targetOf(event)?.closest<HTMLElement>("[data-icon],[data-help]");

  return cleanUpAll(
    listen(row, {
      pointerdown(event) {
        const target = targetOf(event);
        if (target?.closest(":disabled,input,textarea")) return;
        pressed = glasses.map((glass) => glass.capsuleAround(target)).find(Boolean);
        if (pressed) setAttribute(pressed, "data-pressed", true);
      },
      pointerup: release,
      pointercancel: release,
      pointerleave() {
        release();
        attend(null);
      },
      pointerover: (event) => event.pointerType === "mouse" && attend(withTooltip(event)),
      keyup: (event) => /^(Tab|Arrow|Home|End)/.test(event.key) && attend(withTooltip(event)),
      focusout: () => attend(null),
    }),
    () => {
      attended = null;
      hideTooltip?.();
    },
  );
}
