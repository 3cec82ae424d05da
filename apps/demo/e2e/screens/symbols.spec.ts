import { expect, test } from "../fixtures.js";

test("more symbols appear as it scrolls, and a search finds any of them", async ({
  open,
  page,
}) => {
  await open("symbols");
  const cells = page.getByRole("list", { name: "Symbols" }).getByRole("listitem");
  await cells.nth(119).scrollIntoViewIfNeeded();
  await expect(cells.nth(120)).toBeAttached();

  await page.getByRole("searchbox").fill("tortoise fill");
  await expect(cells).toHaveText(["tortoise.fill", "tortoise.circle.fill"]);
  await expect(cells.first().locator("path").first()).toBeAttached();

  await page.getByRole("searchbox").fill("nothing like it");
  await expect(page.getByText("No Results for “nothing like it”")).toBeVisible();
});
