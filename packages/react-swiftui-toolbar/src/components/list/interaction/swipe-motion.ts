import { flushSync } from "react-dom";
import { isRightToLeft, setAttribute } from "../../../foundation/dom/elements.js";
import { createSpring, type Spring } from "../../../foundation/motion/spring.js";
import { cellOf, partOf } from "../rows.js";
import type { RowHandle } from "../store.js";

/** The actions at one side of a row. */
interface Tray {
  element: HTMLElement;
  width: number;
}

/** A row that is being swiped. Its offset is in pixels, and positive where it shows the leading actions. */
export interface SwipeMotion {
  row: RowHandle;
  offset: Spring;
  width: number;
  /** Turns a distance to the right into an offset. */
  direction: number;
  trayAt: (offset: number) => Tray | undefined;
  /** Follows the finger. Only the actions that show can be focused. */
  dragTo: (offset: number) => void;
  /** Shows that a release would run the first action. */
  setArmed: (isArmed: boolean) => void;
  /** Leaves the row as it was before the swipe. */
  reset: () => void;
}

/** From this height in ems, an action's title fits under its icon. */
const TALL_ROW = 3.4;

function measureTray(element: HTMLElement | undefined, isTall: boolean): Tray | undefined {
  if (!element?.querySelector(":scope > :not([hidden])")) return;
  setAttribute(element, "data-tall", isTall);
  return { element, width: element.offsetWidth };
}

/** Renders and measures a row's actions. From then on, moving the row involves no React. */
export function startSwipe(row: RowHandle): SwipeMotion {
  flushSync(row.activate);
  const { element } = row;
  const cell = cellOf(row);
  const direction = isRightToLeft(element) ? -1 : 1;
  const isTall = element.offsetHeight > TALL_ROW * parseFloat(getComputedStyle(element).fontSize);
  const leading = measureTray(partOf(row, ".tb-swipe-leading"), isTall);
  const trailing = measureTray(partOf(row, ".tb-swipe-trailing"), isTall);
  const trays = [leading, trailing].flatMap((tray) => tray ?? []);
  const trayAt = (offset: number): Tray | undefined =>
    offset > 0 ? leading : offset < 0 ? trailing : undefined;

  const offset = createSpring(0, (value) => [
    [cell, { transform: `translateX(${value * direction}px)` }],
    ...trays.map((tray): [HTMLElement, Record<string, string | number>] => {
      const gap = tray === trayAt(value) ? Math.abs(value) : 0;
      const scale = Math.min(1, gap / tray.width);
      // The actions grow to their full size inside the gap, and then the first one stretches.
      const width = `${Math.max(gap, tray.width)}px`;
      return [tray.element, { transform: `scale(${scale})`, opacity: scale, width }];
    }),
  ]);
  setAttribute(element, "data-swiped", true);

  const setArmed = (isArmed: boolean): void => setAttribute(element, "data-armed", isArmed);
  return {
    row,
    offset,
    width: element.offsetWidth,
    direction,
    trayAt,
    dragTo(value) {
      offset.set(value);
      for (const tray of trays) {
        tray.element.style.visibility = tray === trayAt(value) ? "" : "hidden";
      }
    },
    setArmed,
    reset() {
      offset.set(0);
      setArmed(false);
      setAttribute(element, "data-swiped", false);
      cell.style.transform = "";
      for (const tray of trays) {
        Object.assign(tray.element.style, { visibility: "hidden", width: "" });
      }
    },
  };
}
