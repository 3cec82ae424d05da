import { readdirSync } from "node:fs";
import { accessibilityFaults } from "./axe.js";
import { DESKTOP, expect, test } from "./fixtures.js";
import { button } from "./helpers.js";

const ADDRESSES = readdirSync(new URL("../src/screens", import.meta.url));

async function expectAccessibleInBothSchemes(page) {
  expect(await accessibilityFaults(page), "light").toEqual([]);
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await accessibilityFaults(page, "color-contrast"), "dark").toEqual([]);
}

test("the gallery lists every screen with its address", async ({ page, open }) => {
  await open("");
  const listed = await page.getByRole("link").getByRole("code").allTextContents();
  expect(listed.sort()).toEqual(ADDRESSES.map((address) => `#/${address}`).sort());
  await expectAccessibleInBothSchemes(page);
});

for (const address of ADDRESSES) {
  test(`#/${address} opens quietly, and is accessible`, async ({ page, open, allowConsole }) => {
    // Showing what strict rules hide is the point of this screen.
    if (address === "primary-action") allowConsole(/strict/);
    await open(address);
    // Rows of a long list are all alike, and axe takes seconds over hundreds.
    await page.addStyleTag({ content: "li:nth-child(n + 20) { display: none }" });
    await expectAccessibleInBothSchemes(page);
  });
}

for (const [address, name, role] of [
  ["photos", "More", "menu"],
  ["photos", "Filters", "dialog"],
  ["photos", "Edit description", "dialog"],
  ["notes", "Compose", "textbox"],
]) {
  test(`#/${address} is accessible after ${name}`, async ({ page, open }) => {
    await open(address);
    await button(page, name).click();
    await expect(page.getByRole(role)).toBeVisible();
    await expectAccessibleInBothSchemes(page);
  });
}

test.describe("on a wide window", () => {
  test.use(DESKTOP);

  test("the frame and the inspector are accessible", async ({ page, open }) => {
    await open("filter");
    await expect(page.getByText("export default function")).toBeVisible();
    await expectAccessibleInBothSchemes(page);
  });
});
