"use client";

import { useRef, type ReactElement } from "react";
import { adoptStyles } from "../../foundation/dom/adopt-styles.js";
import { prefersReducedMotion, windowOf } from "../../foundation/dom/elements.js";
import { useLayoutEffect } from "../../foundation/dom/hooks.js";
import css from "./lift.css?inline";

interface LiftProps {
  element: HTMLElement;
  isOpen: boolean;
}

const SWELL_PX = 14;
const LEAST_RADIUS_PX = 12;
const RISING = { duration: 350, easing: "cubic-bezier(0.3, 1.25, 0.4, 1)", fill: "both" } as const;

/** A tile swells. A row has no width to swell into, and draws in from the edges. */
function scaleOf(element: HTMLElement): number {
  const { offsetWidth: width, offsetHeight: height } = element;
  if (!width || prefersReducedMotion(element)) return 1;
  const isWide = width > 0.7 * windowOf(element).innerWidth || width > 4 * height;
  return isWide ? 1 - SWELL_PX / width : Math.min(1.1, 1 + SWELL_PX / Math.max(width, height));
}

/** The box that an element has once it is lifted. */
export function liftedBox(element: HTMLElement): DOMRect {
  const { x, y, width, height } = element.getBoundingClientRect();
  const scale = scaleOf(element);
  const inset = (1 - scale) / 2;
  const left = x + width * inset;
  // A tile at the edge of the window swells inwards.
  const most = windowOf(element).innerWidth - width * scale - SWELL_PX / 2;
  const inView = scale > 1 ? Math.max(SWELL_PX / 2, Math.min(left, most)) : left;
  return new DOMRect(inView, y + height * inset, width * scale, height * scale);
}

/** Plays an animation back, in the time that the menu takes to close. */
function rewind(animation: Animation): void {
  animation.playbackRate = -2.5;
  if (animation.currentTime) animation.play();
}

/**
 * Dims the page around an element, and scales the element itself. A copy above the dimming would
 * lose its inherited styles and stop being live.
 */
export function Lift({ element, isOpen }: LiftProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const animations = useRef<Animation[]>([]);

  useLayoutEffect(() => {
    const hole = ref.current;
    const layer = hole?.parentElement;
    // jsdom has no animations.
    if (!hole?.animate || !layer) return;
    adoptStyles(hole, css);
    const scale = [1, scaleOf(element)];
    const [from, to] = [element.getBoundingClientRect(), liftedBox(element)];
    const translate = ["0px", `${to.x + to.width / 2 - from.x - from.width / 2}px`];
    animations.current = [
      element.animate({ scale, translate, zIndex: [1, 1] }, RISING),
      hole.animate({ opacity: [0, 1] }, RISING),
    ];
    const [radius] = getComputedStyle(element).borderTopLeftRadius.split(" ");
    hole.style.borderRadius = `max(${radius}, ${LEAST_RADIUS_PX}px)`;

    // Each frame, since the element is scaling, and may be moved by whatever else the page does.
    let frame = 0;
    const follow = (): void => {
      const { x, y, width, height } = element.getBoundingClientRect();
      const bounds = layer.getBoundingClientRect();
      const px = (length: number): string => `${(length * layer.offsetWidth) / bounds.width}px`;
      Object.assign(hole.style, {
        left: px(x - bounds.x),
        top: px(y - bounds.y),
        width: px(width),
        height: px(height),
      });
      frame = requestAnimationFrame(follow);
    };
    frame = requestAnimationFrame(follow);
    return () => {
      cancelAnimationFrame(frame);
      for (const animation of animations.current) animation.cancel();
    };
  }, [element]);

  useLayoutEffect(() => {
    if (!isOpen) animations.current.forEach(rewind);
  }, [isOpen]);

  return <div ref={ref} className="tb-lift" />;
}
