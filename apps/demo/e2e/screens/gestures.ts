import type { Locator, Page } from "@playwright/test";
import { centreOf } from "./locators.js";

export async function scrollTo(page: Page, top: number): Promise<void> {
  await page
    .locator("main [data-screen-content]")
    .evaluate((element, top) => element.scrollTo({ top }), top);
}

interface Point {
  x: number;
  y: number;
}

const STEP = 20;

/** Puts a finger on a point and moves it. The function it returns lifts the finger. */
export async function drag(page: Page, from: Point, by: Point): Promise<() => Promise<void>> {
  const session = await page.context().newCDPSession(page);
  // Not awaited: on a busy machine the pause before the first move would be a long press.
  void session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [from] });
  const steps = Math.ceil(Math.hypot(by.x, by.y) / STEP);
  for (let step = 1; step <= steps; step++) {
    const touchPoints = [{ x: from.x + (by.x * step) / steps, y: from.y + (by.y * step) / steps }];
    await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints });
  }
  return async () => {
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  };
}

export async function dragDown(locator: Locator, distance: number): Promise<() => Promise<void>> {
  await locator.hover({ trial: true });
  return drag(locator.page(), await centreOf(locator), { x: 0, y: distance });
}
