import { readdirSync } from "node:fs";
import { expect, test } from "./fixtures.js";

const ADDRESSES = readdirSync(new URL("../src/screens", import.meta.url));

test("the gallery lists every screen with its address", async ({ page, open }) => {
  await open("");
  const listed = await page.getByRole("link").getByRole("code").allTextContents();
  expect(listed.sort()).toEqual(ADDRESSES.map((address) => `#/${address}`).sort());
});

async function expectToOpen(page, open, address) {
  const title = await page.title();
  await open(address);
  await expect(page, address).not.toHaveTitle(title);
  await expect(page.getByRole("heading").first(), address).toBeAttached();
}

test("#/primary-action warns only of what strict rules hide", async ({
  page,
  open,
  allowConsole,
}) => {
  allowConsole(/strict/);
  await expectToOpen(page, open, "primary-action");
});

test("every other address opens quietly", async ({ page, open }) => {
  for (const address of ADDRESSES.filter((each) => each !== "primary-action")) {
    await expectToOpen(page, open, address);
  }
});
