import { expect, type Locator, type Page } from "@playwright/test";
import { WAIT_TIMEOUT } from "../../../../testing/timeouts.ts";
import { button } from "../helpers.js";
import { centreOf } from "./locators.js";

/** Checks where buttons are drawn, which their order in the document does not prove. */
export async function expectLeftToRight(scope: Page | Locator, names: string[]): Promise<void> {
  await expect(async () => {
    const placed = await Promise.all(
      names.map(async (name) => ({ name, ...(await centreOf(button(scope, name))) })),
    );
    expect(placed.sort((a, b) => a.x - b.x).map(({ name }) => name)).toEqual(names);
  }).toPass({ timeout: WAIT_TIMEOUT });
}

/** Which of the bar's capsules lies behind an element's middle, or -1 for none. */
export function capsuleBehind(locator: Locator): Promise<number> {
  return locator.evaluate((element) => {
    const { x, width } = element.getBoundingClientRect();
    const middle = x + width / 2;
    return [...element.closest("[data-bar]")!.querySelectorAll("[data-capsule]")]
      .map((capsule) => capsule.getBoundingClientRect())
      .findIndex(({ left, right }) => left < middle && middle < right);
  });
}
