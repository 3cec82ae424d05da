import { expect, test } from "../fixtures.js";
import { button } from "../helpers.js";
import { dragDown } from "./gestures.js";
import { heading, rows } from "./locators.js";

// Some of these act while a sheet is still on its way out.
test.use({ animationSpeed: 1 });

test.beforeEach(({ open }) => open("sheets"));

test("Add keeps Done disabled until its field has text", async ({ page }) => {
  await button(page, "Add").tap();
  const sheet = page.getByRole("dialog", { name: "Add Book" });
  await expect(sheet.getByRole("textbox", { name: "Title" })).toBeFocused();
  await expect(button(sheet, "Done")).toBeDisabled();

  await page.keyboard.type("Emma");
  await button(sheet, "Done").tap();
  await expect(sheet).toBeHidden();
  await expect(rows(page, "Books").first()).toHaveText("Emma");
});

for (const [opener, title, closer] of [
  ["Settings", "Settings", "Done"],
  ["Add", "Add Book", "Cancel"],
]) {
  test(`${opener} closes by ${closer} or a swipe, and opens again at once`, async ({ page }) => {
    const sheet = page.getByRole("dialog", { name: title });
    await button(page, opener).tap();
    await button(sheet, closer).tap();

    await button(page, opener).tap();
    const lift = await dragDown(heading(sheet, title), 300);
    await lift();

    await button(page, opener).tap();
    await button(sheet, closer).tap();
    await expect(sheet).toBeHidden();
    await expect(rows(page, "Books")).toHaveCount(6);
  });
}
