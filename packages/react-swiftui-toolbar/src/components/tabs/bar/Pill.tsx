"use client";

import { useRef, type ReactElement } from "react";
import { useLayoutEffect } from "../../../foundation/dom/hooks.js";
import { createPillMotion, type PillMotion } from "./pill-motion.js";

interface PillProps {
  /** The index of the capsule's tab that it is behind, or -1 for none. */
  slot: number;
  isVertical: boolean;
}

/** The fill behind the current tab. The grid places it, so it is right before any script has run. */
export function Pill({ slot, isVertical }: PillProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const motion = useRef<PillMotion>(undefined);
  const lastSlot = useRef(slot);

  useLayoutEffect(() => {
    if (!ref.current || isVertical) return;
    const { dispose } = (motion.current = createPillMotion(ref.current));
    return () => {
      motion.current = undefined;
      dispose();
    };
  }, [isVertical]);

  useLayoutEffect(() => {
    if (slot !== lastSlot.current && slot >= 0) motion.current?.slideFrom(lastSlot.current);
    lastSlot.current = slot;
  }, [slot]);

  const line = Math.max(0, slot) + 1;
  return (
    <div
      ref={ref}
      className="tb-tab-pill"
      hidden={slot < 0}
      style={{
        gridArea: isVertical ? `${line} / 1 / span 1 / span 1` : `1 / ${line} / span 1 / span 1`,
      }}
    />
  );
}
