import { expect, test } from "../fixtures.js";
import { button } from "../helpers.js";
import { heading, rows } from "./locators.js";

test("the subtitle and the status button follow the selection", async ({ page, open }) => {
  await open("kitchen-sink");
  const subtitle = page.locator('[data-placement="subtitle"]');
  const status = page.locator('[data-placement="status"]').getByRole("button");
  await expect(heading(page, "Inbox")).toBeVisible();
  await expect(subtitle).toHaveText("3 of 50 people selected");

  await page.getByRole("checkbox", { name: "Ada Lindgren" }).check();
  await expect(subtitle).toHaveText("4 of 50 people selected");
  await expect(status).toHaveAccessibleName("4 of 50 people selected");

  await status.tap();
  await expect(subtitle).toHaveText("0 of 50 people selected");

  await button(page, "Select All").tap();
  await button(page, "Archive").tap();
  await expect(heading(page, "All Archived")).toBeVisible();
  await button(page, "Restore Archived").tap();
  await expect(rows(page, "People")).toHaveCount(50);
});
