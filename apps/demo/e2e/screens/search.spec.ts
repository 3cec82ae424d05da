import { expect, test } from "../fixtures.js";
import { button } from "../helpers.js";
import { heading, rows } from "./locators.js";

test("minimized search expands, suggests, narrows by scope and cancels", async ({ page, open }) => {
  await open("search");
  await expect(rows(page, "Recipes")).toHaveCount(14);
  await button(page, "Search").tap();
  await page.keyboard.type("gin");
  await page.getByRole("option", { name: "Ginger" }).tap();
  await expect(rows(page, "Recipes")).toContainText([
    "Chickpea Curry",
    "Gingerbread",
    "Red Lentil Dal",
  ]);

  await page.getByRole("radio", { name: "Baking" }).tap();
  await expect(rows(page, "Recipes")).toHaveCount(1);
  await page.getByPlaceholder("Dish or ingredient").fill("eggs lémon");
  await expect(rows(page, "Recipes")).toContainText(["Lemon Tart"]);
  await page.getByPlaceholder("Dish or ingredient").fill("miso");
  await expect(heading(page, "No Results for “miso”")).toBeVisible();

  await button(page, "Cancel").tap();
  await expect(rows(page, "Recipes")).toHaveCount(14);
});
