import { button, expect, hostsTest as test, scriptsLoaded } from "../../support/test.ts";
import { tour } from "./tour.ts";

test.describe("other libraries' buttons", () => {
  const NAMES = ["Material", "Material Icon", "Aria", "Aria Toggle", "Bootstrap"];
  test.beforeEach(({ page }) => page.goto("/?page=Foreign&styles=bootstrap,library"));

  test("act once in a bar, by pointer and by keyboard", async ({ page }) => {
    await page.setViewportSize({ width: 1200, height: 800 });
    for (const name of NAMES) await button(page.getByRole("toolbar"), name).click();
    await expect(page.locator("output")).toHaveText(NAMES.join());

    await scriptsLoaded(page);
    await button(page, NAMES[0]).focus();
    for (const name of NAMES) {
      await expect(button(page, name)).toBeFocused();
      await page.keyboard.press("Enter");
      await page.keyboard.press("ArrowRight");
    }
    await expect(page.locator("output")).toHaveText([...NAMES, ...NAMES].join());
  });

  test("act once from More, which shows their state", async ({ page }) => {
    await page.setViewportSize({ width: 180, height: 800 });
    for (const name of NAMES) {
      await button(page, "More").tap();
      const role = name.endsWith("Toggle") ? "menuitemcheckbox" : "menuitem";
      await page.getByRole(role, { name, exact: true }).tap();
    }
    await expect(page.locator("output")).toHaveText(NAMES.join());
    await button(page, "More").tap();
    await expect(page.getByRole("menuitemcheckbox", { name: "Aria Toggle" })).toBeChecked();
    await expect(page.getByRole("menuitem", { name: "Unavailable Here" })).toBeDisabled();
  });
});

test.describe("two stacks on a page", () => {
  test.use({ viewport: { width: 1200, height: 800 } });
  test.beforeEach(({ page }) => page.goto("/?page=Beside"));

  test("one is used, and the other does not stir", async ({ page }) => {
    const second = page.getByRole("region", { name: "Second" });
    await expect(button(second, "View")).toBeVisible();
    const untouched = await second.ariaSnapshot();
    await tour(page, page.getByRole("region", { name: "First" }), async (stop) => {
      expect(await second.ariaSnapshot(), stop).toBe(untouched);
    });
  });

  test("a sheet in one leaves the other and the page usable", async ({ page }) => {
    const [first, second] = ["First", "Second"].map((name) => page.getByRole("region", { name }));
    await button(first, "Sheet").click();
    await page.getByRole("searchbox", { name: "Outside" }).fill("still here");
    await button(second, "Sheet").click();
    await expect(page.getByRole("dialog")).toHaveCount(2);

    // Escape belongs to the sheet that has the focus, not to the one that opened last.
    await button(first, "Save").focus();
    await page.keyboard.press("Escape");
    await expect(first.getByRole("dialog")).toBeHidden();
    await expect(second.getByRole("dialog")).toBeVisible();
  });

  test("a shortcut acts in the one that was used last", async ({ page }) => {
    const badges = page.getByRole("button", { name: /^Add/ });
    await badges.first().click();
    await scriptsLoaded(page);
    await page.keyboard.press("Alt+n");
    await expect(badges).toContainText(["3", "1"]);
    await badges.last().click();
    await page.keyboard.press("Alt+n");
    await expect(badges).toContainText(["3", "3"]);
  });
});
