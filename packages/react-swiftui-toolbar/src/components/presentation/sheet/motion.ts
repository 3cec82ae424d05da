import { prefersReducedMotion } from "../../../foundation/dom/elements.js";
import { createSpring } from "../../../foundation/motion/spring.js";
import type { Parts } from "../modal/Panel.js";
import type { Form } from "./detents.js";
import { sheetStyles, type Shape } from "./styles.js";
import { measureZoom } from "../../../foundation/motion/zoom.js";

/** Where a sheet is to rest. */
export interface Target {
  form: Form;
  free: number;
  /** 0 when it is closed. */
  extent: number;
  /** The extent of its lowest detent. */
  lowest: number;
}

export interface SheetMotion {
  settle: (target: Target, velocity: number | undefined) => void;
  extent: () => number;
  /** Hands the sheet to a finger, and returns its extent. */
  grab: () => number;
  dragTo: (extent: number) => void;
}

/** Moves one sheet. Nothing here renders, and a frame of a drag only writes styles. */
export function createSheetMotion(
  parts: Parts,
  findSource: () => HTMLElement | undefined,
  onExited: () => void,
): SheetMotion {
  const shape: Shape = { form: "bottom", free: 0, floor: 1 };
  const spring = createSpring(0, (extent, isFading) => sheetStyles(parts, shape, extent, isFading));
  let lowest = 0;
  let hasArrived = false;

  /** Finds the source anew, since it may have moved or overflowed. */
  function aim(pivot: number): void {
    const source = prefersReducedMotion(parts.panel) ? undefined : findSource();
    shape.zoom = undefined;
    if (!source) return;
    const extent = spring.get();
    spring.set(shape.floor);
    shape.zoom = measureZoom(parts.panel, source, pivot);
    spring.set(extent);
  }

  /** A flight that is under way keeps its path. */
  const pivotInFlight = (): number | undefined =>
    shape.zoom && spring.get() < shape.zoom.pivot ? shape.zoom.pivot : undefined;

  return {
    settle({ form, free, extent, lowest: least }, velocity) {
      const isResized = form !== shape.form || free !== shape.free;
      const now = spring.get();
      Object.assign(shape, { form, free });
      lowest = least;

      if (!extent) {
        hasArrived = false;
        shape.floor = Math.max(shape.floor, now);
        aim(pivotInFlight() ?? now);
        spring.to(0, { velocity, onRest: onExited });
      } else if (!hasArrived) {
        shape.floor = extent;
        aim(Math.min(extent, now ? (shape.zoom?.pivot ?? extent) : extent));
        spring.to(extent, { onRest: () => (hasArrived = true) });
      } else {
        shape.floor = lowest;
        if (shape.zoom) shape.zoom.pivot = 0;
        const isAtOnce = isResized || (velocity === undefined && prefersReducedMotion(parts.panel));
        if (isAtOnce) spring.set(extent);
        else spring.to(extent, { velocity });
      }
    },
    extent: spring.get,
    grab() {
      const pivot = pivotInFlight();
      hasArrived = true;
      shape.floor = lowest;
      aim(Math.min(pivot ?? 0, lowest));
      return spring.stop();
    },
    dragTo: spring.set,
  };
}
