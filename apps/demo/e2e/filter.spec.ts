import { expect, test } from "./fixtures.js";
import { button, pressByKeyboard } from "./helpers.js";
import { dragDown } from "./screens/gestures.js";
import { centreOf, heading } from "./screens/locators.js";

const ALL = ["1", "2", "3", "4", "5", "6"];

for (const [input, press] of [
  ["touch", (control) => control.tap()],
  ["keyboard alone", (control) => pressByKeyboard(control, "Space")],
]) {
  test(`the numbers follow the filter and its sheet, by ${input}`, async ({ page, open }) => {
    await open("filter");
    const numbers = page.locator("[aria-label=Numbers] [role=listitem]");
    const options = button(page, /^Filtered by/);
    await expect(numbers).toHaveText(ALL);
    await expect(options).toBeHidden();

    await press(button(page, "Toggle Filter"));
    await expect(numbers).toHaveText(["2", "4", "6"]);

    await press(options);
    const sheet = page.getByRole("dialog", { name: "Filters" });
    await expect(sheet.getByRole("checkbox", { name: "Even" })).toBeChecked();
    await press(sheet.getByRole("checkbox", { name: "Odd" }));
    await expect(numbers).toHaveText(ALL);
    await press(sheet.getByRole("checkbox", { name: "Even" }));
    await expect(numbers).toHaveText(["1", "3", "5"]);

    await press(button(sheet, "Dismiss"));
    await expect(sheet).toBeHidden();
    await expect(options).toContainText("Odd");

    if (input === "touch") {
      // The summary is left of the middle, where a sheet that only slid would never move.
      await options.tap();
      await heading(sheet, "Filters").hover({ trial: true });
      const list = sheet.getByRole("list");
      const atRest = await centreOf(list);
      const lift = await dragDown(heading(sheet, "Filters"), 400);
      await expect.poll(async () => (await centreOf(list)).x).toBeLessThan(atRest.x - 5);
      await lift();
      await expect(sheet).toBeHidden();
    }

    await press(button(page, "Toggle Filter"));
    await expect(numbers).toHaveText(ALL);
    await expect(options).toBeHidden();
  });
}

test("stations narrow by borough and by search, and the count follows", async ({ page, open }) => {
  await open("stations");
  const rows = page.locator("[aria-label=Stations] [role=listitem]");
  const count = page.getByText(/^\d+ Stations?$/);
  await expect(count).toHaveText("500 Stations");
  const inHarbour = await rows.filter({ hasText: "Old Harbour" }).count();
  const inWestvale = await rows.filter({ hasText: "Westvale" }).count();

  await button(page, "Toggle Filter").click();
  await expect(count).toHaveText(`${inHarbour} Stations`);
  await button(page, /^Filtered by/).click();
  await page.getByRole("checkbox", { name: "Westvale" }).check();
  await button(page, "Dismiss").click();
  await expect(count).toHaveText(`${inHarbour + inWestvale} Stations`);
  await expect(rows).toHaveCount(inHarbour + inWestvale);

  await button(page, "Toggle Filter").click();
  await button(page, "Search").click();
  await page.getByRole("searchbox").fill("wharf KILN");
  await expect(rows).toHaveText([/Kiln Wharf/]);
  await expect(count).toHaveText("1 Station");
  await page.getByRole("searchbox").fill("Atlantis");
  await expect(page.getByRole("heading", { name: "No Stations" })).toBeVisible();
});
