import { expect, test } from "../fixtures.js";
import { button } from "../helpers.js";
import { bar, rows } from "./locators.js";

test("Submit needs a name, shows progress while saving, and comes back", async ({ page, open }) => {
  await page.clock.install();
  await open("form");
  await expect(button(page, "Submit")).toBeDisabled();
  await page.getByRole("textbox", { name: "Name" }).fill("Early Bird");

  const amount = page.getByRole("spinbutton", { name: "Amount" });
  await amount.fill("12.5");
  await button(bar(page, "keyboard"), "Done").tap();
  await expect(amount).not.toBeFocused();
  await expect(bar(page, "keyboard")).toBeHidden();

  await page.clock.pauseAt(Date.now() + 60_000);
  await button(page, "Submit").tap();
  await expect(page.getByRole("progressbar", { name: "Saving" })).toBeVisible();
  await expect(button(page, "Submit")).toBeHidden();

  await page.clock.resume();
  await expect(rows(page, "Runners").first()).toContainText("Early Bird Gives $12.50");
  await expect(button(page, "Submit")).toBeDisabled();
});
