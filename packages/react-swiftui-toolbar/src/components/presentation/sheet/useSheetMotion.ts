import { useReducer, useRef, type RefObject } from "react";
import { flushSync } from "react-dom";
import { useLayoutEffect, useStableCallback } from "../../../foundation/dom/hooks.js";
import { usePresentation } from "../modal/context.js";
import { partsOf } from "../modal/Panel.js";
import type { Form, Stop } from "./detents.js";
import { watchSheetDrags, type GestureRules } from "./gesture.js";
import { createSheetMotion, type SheetMotion } from "./motion.js";

interface SheetMotionOptions extends Omit<GestureRules, "onRelease"> {
  form: Form;
  free: number;
  /** The extent of the current detent. */
  extent: number;
  findSource: () => HTMLElement | undefined;
  onChoose: (stop: Stop) => void;
}

/** Keeps a sheet where its state says. A drag only asks, so after a refusal the sheet goes back. */
export function useSheetMotion(
  panelRef: RefObject<HTMLElement | null>,
  { form, free, extent, stops, canDismiss, findSource, onChoose }: SheetMotionOptions,
): void {
  const { isOpen, backdrop, close, onExited } = usePresentation();
  const motion = useRef<SheetMotion>(undefined);
  const releaseVelocity = useRef<number>(undefined);
  const [releases, countRelease] = useReducer((count: number) => count + 1, 0);
  const lowest = stops[0].extent;
  const target = isOpen ? extent : 0;

  useLayoutEffect(() => {
    if (!panelRef.current) return;
    motion.current ??= createSheetMotion(partsOf(panelRef.current, backdrop), findSource, onExited);
    motion.current.settle({ form, free, lowest, extent: target }, releaseVelocity.current);
    releaseVelocity.current = undefined;
  }, [form, free, lowest, target, releases, panelRef, backdrop, findSource, onExited]);

  const readRules = useStableCallback((): GestureRules => ({
    stops,
    canDismiss,
    onRelease(stop, velocity) {
      releaseVelocity.current = velocity;
      flushSync(() => {
        if (stop) onChoose(stop);
        else close();
        countRelease();
      });
    },
  }));

  const isDraggable = isOpen && (form === "bottom" || form === "card");
  useLayoutEffect(() => {
    if (!isDraggable || !panelRef.current || !motion.current) return;
    return watchSheetDrags(panelRef.current, motion.current, readRules);
  }, [isDraggable, panelRef, readRules]);
}
