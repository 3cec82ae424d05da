import { expect, test } from "../fixtures.js";
import { button } from "../helpers.js";
import { scrollTo } from "./gestures.js";
import { bar } from "./locators.js";

test.use({ isPainted: true });
test.beforeEach(({ open }) => open("appearance"));

test("the bars take each background, and a dark scheme", async ({ page }) => {
  const clip = { x: 190, y: 4, width: 60, height: 4 };
  const seen = new Set<string>();
  for (const name of ["Indigo", "Gradient", "Thin Material"]) {
    await expect(bar(page, "bottom")).toContainText(name);
    seen.add((await page.screenshot({ clip, animations: "disabled" })).toString("base64"));
    await button(page, "Next Background").tap();
  }
  expect(seen.size).toBe(3);

  await expect(button(page, "Reset")).toHaveCSS("color", "rgb(17, 17, 20)");
  await page.getByRole("switch", { name: "Dark Bars" }).check();
  await expect(button(page, "Reset")).toHaveCSS("color", "rgb(245, 245, 247)");
});

test("each bar hides by itself", async ({ page }) => {
  await page.getByRole("switch", { name: "Hide Top Bar" }).check();
  await expect(button(page, "Reset")).toBeHidden();
  await expect(button(page, "Next Background")).toBeVisible();
  await page.getByRole("switch", { name: "Hide Bottom Bar" }).check();
  await expect(button(page, "Next Background")).toBeHidden();

  await page.getByRole("switch", { name: "Hide Top Bar" }).uncheck();
  await expect(button(page, "Reset")).toBeEnabled();
  await page.getByRole("switch", { name: "Hide Bottom Bar" }).uncheck();
  await expect(button(page, "Reset")).toBeDisabled();
});

test("scrolling swaps the large subtitle out, and minimizes the bottom bar", async ({ page }) => {
  await expect(page.getByText("Inbox updated just now")).toBeVisible();
  await expect(page.getByText("16 messages").filter({ visible: true })).toHaveCount(0);
  await page.getByRole("switch", { name: "Minimize on Scroll" }).check();

  await scrollTo(page, 400);
  await expect(bar(page, "top").getByText("16 messages")).toBeVisible();
  await expect(button(page, "Share")).not.toBeInViewport();
  await scrollTo(page, 0);
  await expect(button(page, "Share")).toBeInViewport();
});
