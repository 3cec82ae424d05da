import { useEffect, useRef, type RefObject } from "react";
import { prefersReducedMotion } from "../../foundation/dom/elements.js";

/** Bounces the element that takes the returned ref each time `value` changes. */
export function useBounce(isEnabled: boolean, value: unknown): RefObject<SVGSVGElement | null> {
  const ref = useRef<SVGSVGElement>(null);
  const lastValue = useRef(value);

  useEffect(() => {
    const hasChanged = !Object.is(lastValue.current, value);
    lastValue.current = value;
    // jsdom, where apps run their tests, has no `animate`.
    if (!isEnabled || !hasChanged || !ref.current?.animate) return;
    if (prefersReducedMotion(ref.current)) return;
    ref.current.animate({ scale: [1, 0.8, 1.25, 0.95, 1], easing: "ease-in-out" }, 450);
  }, [isEnabled, value]);

  return ref;
}
