import { readdirSync } from "node:fs";
import { expect, test } from "./fixtures.js";

const ADDRESSES = readdirSync(new URL("../src/screens", import.meta.url));

test("the gallery lists every screen with its address", async ({ page, open }) => {
  await open("");
  const listed = await page.getByRole("link").getByRole("code").allTextContents();
  expect(listed.sort()).toEqual(ADDRESSES.map((address) => `#/${address}`).sort());
});

test("every address opens quietly", async ({ page, open, allowConsole }) => {
  // Showing what strict rules hide is the point of #/primary-action.
  allowConsole(/strict/);
  for (const address of ADDRESSES) {
    const title = await page.title();
    await open(address);
    await expect(page, address).not.toHaveTitle(title);
    await expect(page.getByRole("heading").first(), address).toBeAttached();
  }
});
