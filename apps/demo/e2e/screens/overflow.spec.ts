import { expect, test } from "../fixtures.js";
import { button } from "../helpers.js";
import { bar } from "./locators.js";

const ACTIONS = "Edit,Move,Share,Copy,Tag,Copy Link,Remind Me,Notify,Print,Delete".split(",");

test.use({ reducedMotion: "reduce" });
test.beforeEach(({ open }) => open("overflow"));

test("the ten actions are in the bar or in More, and raise alerts from both", async ({ page }) => {
  await expect(bar(page, "top").getByRole("button")).toContainText(ACTIONS.slice(0, 5));
  for (const [index, name] of ACTIONS.entries()) {
    if (index < 5) {
      await button(page, name).tap();
    } else {
      await button(page, "More").tap();
      await expect(page.getByRole("menuitem")).toHaveText(ACTIONS.slice(5));
      await page.getByRole("menuitem", { name, exact: true }).tap();
    }
    await button(page.getByRole("alertdialog", { name, exact: true }), "OK").tap();
    await expect(page.getByRole("alertdialog")).toBeHidden();
  }
});

test("the star fills yellow, and says so", async ({ page }) => {
  await button(page, "Star").tap();
  await button(page.getByRole("alertdialog", { name: "Starred", exact: true }), "OK").tap();
  await expect(button(page, "Star").locator("svg")).toHaveCSS("fill", "rgb(255, 214, 10)");
  await button(page, "Star").tap();
  await expect(page.getByRole("alertdialog", { name: "Unstarred" })).toBeVisible();
});

test("the switches change what overflows, and how More looks", async ({ page }) => {
  const mode = page.getByRole("combobox", { name: "Overflow" });
  await mode.selectOption("single");
  await expect(bar(page, "top").getByRole("button")).toHaveCount(3);
  await mode.selectOption("never");
  await expect(bar(page, "top").getByRole("button")).toHaveCount(11);
  await mode.selectOption("automatic");

  await page.getByRole("switch", { name: "Fold the Group" }).check();
  await expect(button(page, "Actions")).toBeVisible();
  await page.getByRole("switch", { name: "Fold the Group" }).uncheck();

  await page.getByRole("switch", { name: "Low Priority for the Star" }).check();
  await page.getByRole("switch", { name: "Custom More Button" }).check();
  await button(page, "All Actions").tap();
  await expect(page.getByRole("menuitemcheckbox", { name: "Star" })).toBeVisible();
});
