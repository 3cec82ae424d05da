import { adoptStyles } from "../../foundation/dom/adopt-styles.js";
import { cleanUpAll, listen, setAttribute, windowOf } from "../../foundation/dom/elements.js";
import { targetOf } from "../../foundation/dom/input.js";
import { DATA_HELP, DATA_ICON } from "../../foundation/protocol.js";
import { guardSecondPress } from "../../foundation/layer/second-press.js";
import type { Labels } from "../../foundation/settings/labels/index.js";
import css from "./bar-feedback.css?inline";
import { showTooltip } from "./tooltip.js";

/** The capsule that lies behind a control. */
function capsuleBehind(control: Element): Element | undefined {
  const { x, width } = control.getBoundingClientRect();
  const capsules = control.closest(".tb-zone")?.querySelectorAll(":scope > * > [data-capsule]");
  return [...(capsules ?? [])].find((capsule) => {
    const { left, right } = capsule.getBoundingClientRect();
    return left < x + width / 2 && x + width / 2 < right;
  });
}

/** Swells a pressed capsule, guards against double presses and shows tooltips. Returns a clean-up. */
export function watchBarFeedback(screen: HTMLElement, labels: () => Partial<Labels>): () => void {
  adoptStyles(screen, css);
  let pressed: Element | undefined;
  let tooltipTarget: HTMLElement | undefined;
  let hideTooltip: (() => void) | undefined;

  const controlAt = (event: Event, selector: string): HTMLElement | undefined => {
    const control = targetOf(event)?.closest<HTMLElement>(`.tb-zone :is(${selector})`);
    return control?.closest("[data-screen]") === screen ? control : undefined;
  };
  const release = (): void => pressed && setAttribute(pressed, "data-pressed", false);
  const offerTooltip = (event: Event): void => {
    const control = controlAt(event, `[${DATA_ICON}],[${DATA_HELP}]`);
    if (control === tooltipTarget) return;
    tooltipTarget = control;
    if (!control) return;
    hideTooltip?.();
    hideTooltip = showTooltip(control, labels());
  };

  return cleanUpAll(
    guardSecondPress(windowOf(screen)),
    listen(screen, {
      pointerdown(event) {
        release();
        const control = controlAt(event, "button:enabled,a");
        pressed = control && capsuleBehind(control);
        if (pressed) setAttribute(pressed, "data-pressed", true);
      },
      pointerup: release,
      pointercancel: release,
      pointerleave() {
        release();
        tooltipTarget = undefined;
      },
      pointerover: (event) => event.pointerType === "mouse" && offerTooltip(event),
      keyup: (event) => /^(Tab|Arrow|Home|End)/.test(event.key) && offerTooltip(event),
    }),
    () => hideTooltip?.(),
  );
}
