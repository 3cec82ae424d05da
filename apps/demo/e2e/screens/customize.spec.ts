import { expect, test } from "../fixtures.js";
import { bar } from "./locators.js";

test.beforeEach(({ open }) => open("customize"));

test("shortcuts build, and format from a closed menu", async ({ page }) => {
  const source = page.getByRole("textbox", { name: "Source" });
  const status = bar(page, "top").locator('[data-placement="principal"]');
  await source.fill('{"a":');
  await page.keyboard.press("ControlOrMeta+b");
  await expect(status).toHaveText("Failed");

  await source.fill('{"a":1}');
  await page.keyboard.press("ControlOrMeta+Shift+f");
  await expect(source).toHaveValue('{\n  "a": 1\n}');
  await page.keyboard.press("ControlOrMeta+b");
  await expect(status).toHaveText("Succeeded");
});
