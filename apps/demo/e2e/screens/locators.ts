import type { Locator, Page } from "@playwright/test";

type Scope = Page | Locator;

export const button = (scope: Scope, name: string): Locator =>
  scope.getByRole("button", { name, exact: true });

export const heading = (scope: Scope, name: string | RegExp): Locator =>
  scope.getByRole("heading", { name });

export const bar = (page: Page, name: "top" | "bottom" | "keyboard"): Locator =>
  page.locator(`main [data-bar="${name}"]:visible`);

export const rows = (scope: Scope, list: string): Locator =>
  scope.getByRole("list", { name: list }).getByRole("listitem");

export async function centreOf(locator: Locator): Promise<{ x: number; y: number }> {
  const box = await locator.boundingBox();
  if (!box) throw new Error(`${locator} is not on the screen.`);
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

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
