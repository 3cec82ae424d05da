/// <reference types="@vitest/browser-playwright" />
import { cdp } from "vitest/browser";
import { nextFrame } from "./render.tsx";

export interface Point {
  x: number;
  y: number;
}

export interface Finger {
  /** Slides to a point in equal steps, one a frame. `msPerStep` sets the speed that the page sees. */
  moveTo: (point: Point, options?: { steps?: number; msPerStep?: number }) => Promise<void>;
  /** `restMs` is how long the page believes that the finger lay still first. */
  lift: (restMs?: number) => Promise<void>;
}

export function centerOf(element: Element): Point {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Puts a real finger on the test's frame. Events carry their own clock, so load cannot slow a flick. */
export async function touchAt(start: Point): Promise<Finger> {
  const frame = window.frameElement?.getBoundingClientRect() ?? new DOMRect(0, 0, innerWidth);
  const scale = frame.width / innerWidth;
  let clock = Date.now();
  let at = start;
  const send = async (type: "touchStart" | "touchMove" | "touchEnd"): Promise<void> => {
    const point = { x: frame.x + at.x * scale, y: frame.y + at.y * scale };
    const touchPoints = type === "touchEnd" ? [] : [point];
    await cdp().send("Input.dispatchTouchEvent", { type, touchPoints, timestamp: clock / 1000 });
    await nextFrame();
  };

  await send("touchStart");
  return {
    async moveTo(end, { steps = 6, msPerStep = 16 } = {}) {
      const from = at;
      for (let step = 1; step <= steps; step++) {
        const part = step / steps;
        at = { x: from.x + (end.x - from.x) * part, y: from.y + (end.y - from.y) * part };
        clock += msPerStep;
        await send("touchMove");
      }
    },
    lift(restMs = 8) {
      clock += restMs;
      return send("touchEnd");
    },
  };
}

export async function tap(element: Element): Promise<void> {
  await (await touchAt(centerOf(element))).lift();
}
