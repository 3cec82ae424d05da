import type { Page } from "@playwright/test";
import { button, expect, hostsTest as test, scriptsLoaded } from "../../support/test.ts";
import { tour } from "./tour.ts";

async function useByKeyboard(page: Page, scope: Page) {
  await button(scope, "View").focus();
  await scriptsLoaded(page);
  await page.keyboard.press("ArrowDown");
  await expect(scope.getByRole("menuitemcheckbox", { name: "Covers" })).toBeFocused();
  await page.keyboard.press("ArrowDown");
  await expect(scope.getByRole("menuitem", { name: "Add Book" })).toBeFocused();
  await page.keyboard.press("h");
  await expect(scope.getByRole("menuitem", { name: "Help" })).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(button(scope, "View")).toBeFocused();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Alt+n");
  await expect(button(scope, "Add")).toBeFocused();
  await expect(button(scope, "Add")).toContainText("2");

  await button(scope, "Sheet").press("Enter");
  await expect(scope.getByRole("dialog")).toBeFocused();
  for (let presses = 0; presses < 5; presses++) {
    await page.keyboard.press("Tab");
    await expect(scope.locator("[data-navigation-stack]:focus-within")).toHaveCount(0);
  }
  await button(scope, "Save").focus();
  await page.keyboard.press("Escape");
  await expect(button(scope, "Sheet")).toBeFocused();
}

// In both the stylesheet is only inside, so whatever escaped to the outer page would be unstyled.
for (const [place, name, scopeOf] of [
  ["a shadow root", "Shadow", (page: Page) => page.locator("#root")],
  ["an iframe", "Frame", (page: Page) => page.frameLocator("iframe")],
] as const) {
  test.describe(`in ${place}`, () => {
    test.beforeEach(({ page }) => page.goto(`/?page=${name}&styles=`));

    test("everything opens and closes by pointer", ({ page }) => tour(page, scopeOf(page)));
    test("bars, menus and sheets work by keyboard", ({ page }) =>
      useByKeyboard(page, scopeOf(page)));
  });
}

test("a policy that allows only styles with the nonce is never violated", async ({ page }) => {
  await page.route(/\?page=/, async (route) => {
    const response = await route.fetch();
    const policy = "default-src 'self' data:; style-src 'nonce-test-nonce'";
    await route.fulfill({
      response,
      headers: { ...response.headers(), "content-security-policy": policy },
    });
  });
  await page.addInitScript(() => {
    window.violations = [];
    addEventListener("securitypolicyviolation", (event) => {
      window.violations.push(`${event.violatedDirective} in ${event.sourceFile}`);
    });
  });
  for (const width of [390, 1024]) {
    await page.setViewportSize({ width, height: 844 });
    await page.goto("/?page=Plain");
    await tour(page, page);
    expect(await page.evaluate(() => window.violations)).toEqual([]);
  }
});

test("no glass has an ancestor that would switch its blur off", async ({ page }) => {
  await page.goto("/?page=Plain");
  const mutedGlass = () => {
    const muting = { opacity: "1", filter: "none", backdropFilter: "none", maskImage: "none" };
    const mutes = (element) =>
      !!element &&
      (Object.entries(muting).some(([name, usual]) => getComputedStyle(element)[name] !== usual) ||
        mutes(element.parentElement));
    return [...document.querySelectorAll("[data-capsule], [role=menu]")]
      .filter((glass) => glass.checkVisibility({ visibilityProperty: true }))
      .filter((glass) => !glass.closest("[inert]") && mutes(glass.parentElement))
      .map((glass) => glass.outerHTML);
  };
  await tour(page, page, (stop) => expect.poll(() => page.evaluate(mutedGlass), stop).toEqual([]));
});
