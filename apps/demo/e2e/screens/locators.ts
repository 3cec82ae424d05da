import type { Locator, Page } from "@playwright/test";

type Scope = Page | Locator;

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
