import { useRef, type RefObject } from "react";
import { useLayoutEffect } from "../../../foundation/dom/hooks.js";
import { createSpring, type Spring } from "../../../foundation/motion/spring.js";
import { usePresentation } from "./context.js";
import { partsOf } from "./Panel.js";

/** How a panel arrives: up from the bottom edge, or from a scale while it fades in. */
type Entrance = "rise" | number;

/** Springs a panel that cannot be dragged in and out, and reports when it has gone. */
export function usePopMotion(panelRef: RefObject<HTMLElement | null>, entrance: Entrance): void {
  const { isOpen, backdrop, onExited } = usePresentation();
  const spring = useRef<Spring>(undefined);

  useLayoutEffect(() => {
    if (!panelRef.current) return;
    const { panel, glass, body } = partsOf(panelRef.current, backdrop);
    spring.current ??= createSpring(0, (shown, isFading) => {
      const away = isFading ? 0 : 1 - shown;
      const rises = entrance === "rise";
      const transform = rises
        ? `translateY(${away * 120}%)`
        : `scale(${1 + (entrance - 1) * away})`;
      const opacity = rises && !isFading ? 1 : shown;
      return [
        [panel, { transform: away ? transform : "none" }],
        [glass, { opacity }],
        [body, { opacity }],
        [backdrop, { opacity: shown }],
      ];
    });
    spring.current.to(isOpen ? 1 : 0, { onRest: isOpen ? undefined : onExited });
  }, [isOpen, entrance, panelRef, backdrop, onExited]);
}
