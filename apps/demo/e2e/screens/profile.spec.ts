import { expect, test } from "../fixtures.js";
import { button } from "../helpers.js";
import { heading } from "./locators.js";

test("the primary action opens settings that change the profile", async ({ page, open }) => {
  await open("profile");
  await expect(heading(page, "My Profile")).toBeVisible();
  await button(page.locator('[data-placement="primaryAction"]'), "Open Settings").tap();

  const sheet = page.getByRole("dialog", { name: "Settings" });
  await sheet.getByRole("textbox", { name: "Name" }).fill("Fell Runner");
  await button(sheet, "Done").tap();
  await expect(sheet).toBeHidden();
  await expect(page.getByText("Fell Runner")).toBeVisible();
});
