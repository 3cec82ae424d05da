import type { Locator, Page } from "@playwright/test";
import { centreOf } from "./locators.js";

export async function scrollTo(page: Page, top: number): Promise<void> {
  await page
    .locator("main [data-screen-content]")
    .evaluate((element, top) => element.scrollTo({ top }), top);
}

/** Puts a finger on an element and moves it down. The function it returns lifts the finger. */
export async function dragDown(locator: Locator, distance: number): Promise<() => Promise<void>> {
  await locator.hover({ trial: true });
  const { x, y } = await centreOf(locator);
  const session = await locator.page().context().newCDPSession(locator.page());
  await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
  for (let moved = 20; moved <= distance; moved += 20) {
    const touchPoints = [{ x, y: y + moved }];
    await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints });
  }
  return async () => {
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  };
}
