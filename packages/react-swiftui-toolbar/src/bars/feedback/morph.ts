import { prefersReducedMotion } from "../../foundation/dom/elements.js";

/** Where something is in its bar. Only a capsule stretches, so a control's width is 0. */
export interface Span {
  left: number;
  width: number;
}

const SPRING = { duration: 450, easing: "cubic-bezier(0.3, 1.18, 0.4, 1)" };
const FADE = { duration: 200, easing: "ease-out" };

/** Plays the change from one span to the next; with no earlier span, the element arrives. */
export function morph(element: HTMLElement, from: Span | undefined, to: Span): void {
  if (!from) element.animate({ opacity: [0, 1] }, FADE);
  if (prefersReducedMotion(element)) return;
  if (!from) {
    element.animate({ scale: [0.6, 1] }, SPRING);
    return;
  }
  const shift = from.left - to.left;
  const growth = to.width - from.width;
  if (Math.abs(shift) + Math.abs(growth) < 1) return;
  // Each change adds a shrinking offset of its own, so one may begin while another is under way.
  const offsets = {
    translate: [`${shift}px`, "0px"],
    ...(growth && { right: [`${growth}px`, "0px"] }),
  };
  element.animate(offsets, { ...SPRING, composite: "add" });
}

export function fadeOutAndRemove(element: HTMLElement): void {
  element.animate({ opacity: [1, 0] }, FADE).onfinish = () => element.remove();
}
