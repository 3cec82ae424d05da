import type { Page } from "@playwright/test";
import { DESKTOP, expect, test } from "../fixtures.js";
import { button } from "../helpers.js";
import { drag, dragDown } from "./gestures.js";
import { bar, centreOf, heading, rows } from "./locators.js";

const message = (page: Page, sender: string) => rows(page, "Messages").filter({ hasText: sender });

async function swipe(page: Page, sender: string, fromX: number, x: number, y = 0) {
  await message(page, sender).hover({ trial: true });
  const from = { x: fromX, y: (await centreOf(message(page, sender))).y };
  const lift = await drag(page, from, { x, y });
  await lift();
}

test("a finger refreshes, swipes, scrolls, goes back and reorders", async ({ page, open }) => {
  await open("mail");
  await expect(rows(page, "Messages")).toHaveCount(14);
  await swipe(page, "Print Studio", 200, 10, 240);
  await expect(rows(page, "Messages").first()).toContainText("Book Club");
  await expect(page.getByRole("progressbar")).toBeHidden();

  await swipe(page, "Choir", 340, -300, 10);
  await expect(message(page, "Choir")).toBeHidden();
  await swipe(page, "Veg Box", 80, 280);
  await expect(message(page, "Veg Box").getByRole("img", { name: "Unread" })).toBeVisible();

  await swipe(page, "Veg Box", 200, -20, -300);
  await expect.poll(async () => (await centreOf(message(page, "Book Club"))).y).toBeLessThan(80);

  await swipe(page, "Landlord", 8, 320);
  await button(page, "Edit").tap();
  const lift = await dragDown(button(page, "Reorder Inbox"), 110);
  await lift();
  await expect(rows(page, "Mailboxes")).toHaveText([/Flagged/, /Archive/, /Inbox/, /Trash/]);
  await button(page, "Done").tap();
  await button(page, "Trash").tap();
  await expect(rows(page, "Messages")).toHaveText([/Choir/]);
});

test.describe("on a wide screen", () => {
  test.use(DESKTOP);

  test("the selection drives the bottom bar, and a row has a menu", async ({ page, open }) => {
    await open("mail?platform=ipad");
    await button(page, "Select").click();
    const remove = button(bar(page, "bottom"), "Delete");
    await expect(remove).toBeDisabled();
    await page.getByRole("checkbox", { name: "City Library" }).click();
    await page.keyboard.press("Shift+ArrowDown");
    await page.keyboard.press("Shift+ArrowDown");
    await expect(bar(page, "bottom")).toContainText("3 Selected");
    await remove.click();
    await expect(rows(page, "Messages")).toHaveCount(11);
    await expect(button(page, "Select")).toBeVisible();

    await message(page, "Choir").click({ button: "right" });
    await page.getByRole("menuitem", { name: "Flag" }).click();
    await button(page, "Flagged").click();
    await expect(rows(page, "Messages")).toHaveText([/Night Train/, /Choir/]);
    await message(page, "Choir").click();
    await expect(heading(page, "Choir")).toBeVisible();
  });
});
