import { expect, test } from "../fixtures.js";
import { button } from "../helpers.js";
import { centreOf, rows } from "./locators.js";

test("a button stands in each corner, and each does its job", async ({ page, open }) => {
  await open("four-corners");
  await expect(rows(page, "Guests")).toHaveCount(50);
  const corners = { Menu: [0, 0], "Add Guest": [390, 0], Back: [0, 844], Next: [390, 844] };
  for (const [name, [x, y]] of Object.entries(corners)) {
    const centre = await centreOf(button(page, name));
    expect(Math.hypot(centre.x - x, centre.y - y), name).toBeLessThan(110);
  }

  const current = page.locator('main [aria-current="true"]');
  await expect(button(page, "Back")).toBeDisabled();
  await button(page, "Next").tap();
  await expect(current).toContainText("Amara Okoro");
  await button(page, "Back").tap();
  await expect(current).toContainText("Ada Lindgren");

  await button(page, "Menu").tap();
  await page.getByRole("menuitemradio", { name: "Last Name" }).tap();
  await expect(rows(page, "Guests").first()).toContainText("Chloe Abbott");

  await button(page, "Add Guest").tap();
  await page.getByRole("textbox", { name: "Name" }).fill("Tom Zimmer");
  await page.keyboard.press("Enter");
  await expect(current).toContainText("Tom Zimmer");
  await expect(current).toBeInViewport();
});
