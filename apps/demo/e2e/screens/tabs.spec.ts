import { expect, test } from "../fixtures.js";
import { heading, rows } from "./locators.js";

test("a song found in the search tab plays, and is then among the recent", async ({
  page,
  open,
}) => {
  await open("tabs");
  const tab = (name) => page.getByRole("tab", { name, exact: true });
  await expect(tab("New")).toHaveAccessibleDescription("2");
  await tab("Search").tap();
  await page.getByPlaceholder("Songs and artists").fill("south");
  await page.getByRole("button", { name: /South Wall/ }).tap();
  await expect(page.getByRole("region", { name: "Now playing" })).toContainText("South Wall");

  await tab("Songs").tap();
  await expect(tab("New")).toHaveAccessibleDescription("1");
  await tab("Recent").tap();
  await expect(heading(page, "Recent")).toBeVisible();
  await expect(rows(page, "Songs")).toHaveCount(1);
});
