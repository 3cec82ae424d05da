import { expect, test } from "../fixtures.js";
import { button } from "../helpers.js";
import { dragDown } from "./gestures.js";
import { centreOf, heading, rows } from "./locators.js";

test("the sheet shrinks towards the globe when dragged, and returns to it", async ({
  page,
  open,
}) => {
  await open("zoom");
  await button(page, "Choose Cities").tap();
  const sheet = page.getByRole("dialog", { name: "Cities" });
  await sheet.getByRole("checkbox", { name: "Vancouver" }).check();
  const list = sheet.getByRole("list");
  const atRest = await centreOf(list);

  // The globe is at the trailing side, where a sheet that only slid would never move.
  const lift = await dragDown(heading(sheet, "Cities"), 240);
  await expect.poll(async () => (await centreOf(list)).x).toBeGreaterThan(atRest.x + 5);
  await lift();

  await expect(sheet).toBeHidden();
  await expect(button(page, "Choose Cities")).toBeFocused();
  await expect(rows(page, "Clocks").first()).toContainText("Vancouver");
});
