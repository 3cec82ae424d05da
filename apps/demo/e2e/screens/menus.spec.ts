import { expect, test } from "../fixtures.js";
import { button } from "../helpers.js";
import { bar, heading, rows } from "./locators.js";

test.beforeEach(({ open }) => open("menus"));

test("Options duplicates, renames and deletes; the title switches lists", async ({ page }) => {
  async function choose(name: string) {
    await button(page, "Options").tap();
    await expect(page.getByRole("menu").getByRole("separator")).toHaveCount(1);
    await page.getByRole("menuitem", { name }).tap();
  }

  await choose("Duplicate");
  await expect(heading(page, "Living Room Copy")).toBeVisible();
  await choose("Rename");
  await page.getByRole("textbox", { name: "Name" }).fill("Study");
  await page.keyboard.press("Enter");
  await expect(heading(page, "Study")).toBeVisible();
  await choose("Delete");

  await page.getByRole("button", { name: "Living Room" }).tap();
  await expect(page.getByRole("menuitemradio")).toHaveText(["Living Room", "Balcony"]);
  await page.getByRole("menuitemradio", { name: "Balcony" }).tap();
  await expect(page.getByRole("button", { name: "Lavender" })).toBeVisible();
});

test("a plant has a two-line principal and Buy; orders have a segmented one", async ({ page }) => {
  await page.getByRole("button", { name: "Monstera" }).tap();
  await expect(bar(page, "top").getByText("Monstera deliciosa")).toBeVisible();
  await expect(page.getByRole("link", { name: "Read on Wikipedia" })).toHaveAttribute(
    "href",
    /Monstera_deliciosa$/,
  );
  // Only a prominent button is filled with its tint.
  await expect(button(page, "Buy")).toHaveCSS("background-color", "rgb(31, 133, 72)");
  await button(page, "Buy").tap();
  await expect(button(page, "Cancel Order")).toHaveCSS("color", "rgb(215, 0, 21)");

  await button(page, "Back").tap();
  // It is where Back was, so a tap this soon would be discarded as half of a double tap.
  await page.getByRole("button", { name: "Orders" }).click();
  await expect(rows(page, "Orders")).toContainText(["Monstera"]);
  await page.getByRole("radio", { name: "Delivered" }).tap();
  await expect(rows(page, "Orders")).toContainText(["Basil"]);
});
