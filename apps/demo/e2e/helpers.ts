import { readFileSync } from "node:fs";
import { expect, type Locator, type Page } from "@playwright/test";

export function button(scope: Page | Locator, name: string | RegExp): Locator {
  return scope.getByRole("button", { name, exact: true });
}

/** Moves focus to a control as a keyboard user does: Tab to its bar, then arrows along it. */
export async function reach(target: Locator): Promise<void> {
  await expect(target).toBeVisible();
  const nextKey = (element: Element): string | undefined => {
    const focused = document.activeElement!;
    if (focused === element) return undefined;
    const isAhead = focused.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING;
    const isInBar = element.closest("[role=toolbar]")?.contains(focused);
    if (isInBar && !focused.matches("input")) return isAhead ? "ArrowRight" : "ArrowLeft";
    return isAhead || focused === document.body ? "Tab" : "Shift+Tab";
  };
  for (let presses = 0; presses < 40; presses++) {
    const key = await target.evaluate(nextKey);
    if (!key) break;
    await target.page().keyboard.press(key);
  }
  await expect(target).toBeFocused();
}

export async function pressByKeyboard(target: Locator, key = "Enter"): Promise<void> {
  await reach(target);
  await target.page().keyboard.press(key);
}

/** Stands in for the system's share sheet, and keeps what it is given in `window.shared`. */
export async function recordShares(page: Page): Promise<void> {
  await page.addInitScript(() => {
    window.shared = [];
    navigator.canShare = () => true;
    navigator.share = async (data) => void window.shared.push(data);
  });
}

/** Puts text in `localStorage` before the demo loads, unless the key has a value already. */
export async function seedStorage(page: Page, key: string, text: string): Promise<void> {
  await page.addInitScript(([key, text]) => (localStorage[key] ??= text), [key, text]);
}

/** A file from `stored/`, as an earlier visit left it. */
export function storedFixture(name: string): string {
  return readFileSync(new URL(`stored/${name}`, import.meta.url), "utf8");
}

/** The ways in which a browser refuses to store, each a script to run before the page's own. */
export const STORAGE_FAILURES = {
  full: (): void => {
    const refuse = (): never => {
      throw new DOMException("The quota has been exceeded.", "QuotaExceededError");
    };
    Storage.prototype.setItem = refuse;
    IDBObjectStore.prototype.put = refuse;
  },
  forbidden: (): void => {
    const refuse = (): never => {
      throw new DOMException("Access is denied.", "SecurityError");
    };
    Object.defineProperty(window, "localStorage", { get: refuse });
    IDBFactory.prototype.open = refuse;
  },
};
