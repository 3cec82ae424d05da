import { DESKTOP, expect, test } from "../fixtures.js";
import { button } from "../helpers.js";
import { bar, heading, rows } from "./locators.js";

test("the bottom bar picks a calendar, answers invites, adds and searches", async ({
  page,
  open,
}) => {
  await open("calendar");
  const events = rows(page, "Events").getByRole("listitem");
  await expect(bar(page, "bottom").getByRole("button")).toHaveCount(4);
  await button(page, "Calendars").tap();
  await page.getByRole("menuitemradio", { name: "Home" }).tap();
  await expect(events).toHaveCount(3);

  const invites = page.getByRole("button", { name: "Invites" });
  await expect(invites).toContainText("2");
  await invites.tap();
  await button(page.getByRole("list", { name: "Seed swap" }), "Accept").tap();
  await button(page.getByRole("dialog"), "Close").tap();
  await expect(invites).toContainText("1");

  await button(page, "Calendars").tap();
  await page.getByRole("menuitemradio", { name: "Work" }).tap();
  await button(page, "New Event").tap();
  await page.getByRole("textbox", { name: "Title" }).fill("Sow seeds");
  await button(page, "Add").tap();
  await expect(events.filter({ hasText: "Sow seeds" })).toBeVisible();
  await button(page, "Calendars").tap();
  await page.getByRole("menuitemradio", { name: "All Calendars" }).tap();

  await button(bar(page, "bottom"), "Search").tap();
  await page.keyboard.type("seed");
  await expect(events).toHaveText([/Sow seeds/, /Seed swap/]);
  await page.keyboard.type(" sów");
  await expect(events).toHaveText([/Sow seeds/]);
});

test.describe("on a wide screen", () => {
  test.use(DESKTOP);

  test("the sidebar button stands in the detail's trailing zone", async ({ page, open }) => {
    await open("calendar?platform=ipad");
    await button(page, "Sunday").click();
    await expect(heading(page, "No Events")).toBeVisible();

    const detail = page.locator("[data-screen]", { has: heading(page, "No Events") }).last();
    await detail.locator('[data-zone="trailing"]').getByRole("button", { name: "Sidebar" }).click();
    await expect(button(page, "Sunday")).toBeHidden();
  });
});
