import type { Page } from "@playwright/test";
import { button, expect, hostsTest as test } from "../../support/test.ts";

test.beforeEach(({ allowConsole }) => allowConsole(/Failed to load resource/));

/** Fails the scripts that match, as a lost connection does. Returns a function that ends that. */
async function block(page: Page, scripts: RegExp): Promise<() => Promise<void>> {
  await page.route(scripts, (route) => route.abort("internetdisconnected"));
  return () => page.unroute(scripts);
}

const OVERLAYS = /\/(MenuPopup|\w+View|dist|Layer|Panel)-[^/]+\.js/;

const notice = (page: Page) => page.getByRole("alert");
const expectErrors = (page: Page, count: number) =>
  expect(page.locator("data")).toHaveAttribute("value", String(count));

for (const [opener, role] of [
  ["View", "menu"],
  ["More", "menu"],
  ["Sheet", "dialog"],
  ["Popover", "dialog"],
  ["Confirmation", "dialog"],
  ["Alert", "alertdialog"],
] as const) {
  test(`${opener} says that its code failed to load, and works later`, async ({ page }) => {
    const unblock = await block(page, OVERLAYS);
    const preloadFailed = page.waitForEvent("requestfailed");
    await page.goto("/?page=Offline");
    await preloadFailed;
    await expect(notice(page)).toBeHidden();
    await expectErrors(page, 0);

    await button(page, opener).click();
    await expect(notice(page).getByText("Could not load")).toBeInViewport({ ratio: 1 });
    await expectErrors(page, 1);
    await expect(button(page, opener)).not.toHaveAttribute("aria-expanded", "true");

    await unblock();
    await button(page, opener).click();
    await expect(page.getByRole(role)).toBeVisible();
    await expect(notice(page)).toBeHidden();
    await expectErrors(page, 1);
  });
}

test("so does the customization panel", async ({ page }) => {
  const customize = async () => {
    await button(page, "More").click();
    await page.getByRole("menuitem", { name: /Customize/ }).click();
  };
  await page.goto("/?page=Offline");
  await button(page, "More").click();
  await expect(page.getByRole("menuitem", { name: /Customize/ })).toBeVisible();
  await page.keyboard.press("Escape");
  await page.context().setOffline(true);
  await customize();
  await expect(notice(page)).toContainText("Could not load");

  await page.context().setOffline(false);
  await customize();
  await expect(page.getByRole("dialog")).toBeVisible();
});

test("renaming reports its failure, and arrives when the network is back", async ({ page }) => {
  const unblock = await block(page, /TitleRenaming/);
  await page.goto("/?page=Offline&rename");
  await expectErrors(page, 1);
  await unblock();
  // With `setOffline`, the page can hear that it is online before its requests get through.
  await page.evaluate(() => dispatchEvent(new Event("online")));
  await button(page, "Draft").click();
  await expect(page.getByRole("menuitem", { name: "Rename" })).toBeVisible();
});

test("without onLoadError, the window gets an error event", async ({ page }) => {
  await block(page, OVERLAYS);
  await page.goto("/?page=Offline&unhandled");
  await page.evaluate(() =>
    addEventListener("error", (event) => {
      event.preventDefault();
      document.title = event.message;
    }),
  );
  await button(page, "View").click();
  await expect(page).toHaveTitle(/Failed to fetch dynamically imported module/);
});

test("a menu that is left while its code is slow does not open late", async ({ page }) => {
  let arrive = () => {};
  const arrival = new Promise<void>((resolve) => (arrive = resolve));
  await page.route(/MenuPopup/, (route) => arrival.then(() => route.continue()));
  await page.goto("/?page=Offline", { waitUntil: "commit" });
  await button(page, "View").click();
  await button(page, "Add").click();
  await expect(button(page, "View")).toHaveAttribute("aria-expanded", "false");
  arrive();
});
