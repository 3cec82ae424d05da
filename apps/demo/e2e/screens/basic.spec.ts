import { expect, test } from "../fixtures.js";
import { button } from "../helpers.js";
import { centreOf, heading } from "./locators.js";

test("the plus, above a large title, adds a glass", async ({ page, open }) => {
  await open("basic");
  await button(page, "Add Glass").tap();
  await expect(page.getByText("Glass 5")).toBeVisible();

  const plus = await centreOf(button(page, "Add Glass"));
  expect(plus.x).toBeGreaterThan(330);
  expect((await centreOf(heading(page, "Water"))).y).toBeGreaterThan(plus.y + 30);
});
