import type { Page } from "@playwright/test";
import { scratch } from "../../support/folders.ts";
import { type Service, startService } from "../../support/processes.ts";
import { atRest, button, expect, test } from "../../support/test.ts";

const VARIANTS = "large subtitle mac pushed split search drawer hidden accessory".split(" ");
/** In the others, only the script can tell where the toolbar's items go. */
const WITH_ITEMS = "large subtitle mac pushed drawer".split(" ");

let server: Service;

test.beforeAll(async () => {
  const start = (port: number) => ["npx", "next", "start", "-H", "127.0.0.1", "-p", `${port}`];
  server = await startService(scratch("next"), start, "/large");
});

test.afterAll(async () => {
  await server?.stop();
  expect(server?.output(), "the server's log").not.toMatch(/warn|error|react-swiftui-toolbar/i);
});

/** Opens a page and holds its scripts back. Returns a function that lets them run. */
async function openWithoutScripts(page: Page, variant: string): Promise<() => Promise<void>> {
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(/\.js(\?|$)/, (route) => released.then(() => route.continue()));
  await page.goto(`${server.url}/${variant}`, { waitUntil: "domcontentloaded" });
  await expect(page.locator("[data-screen]").first()).toHaveCSS("isolation", "isolate");
  return async () => {
    release();
    await expect(button(page.locator("[data-bar=top]"), "View")).toBeVisible();
    await atRest(page);
  };
}

/** Where the title's text and the content are, and how much room is kept under the content. */
async function measure(page: Page) {
  const title = await page.getByRole("heading", { name: "Inbox" }).evaluate((heading) => {
    const range = document.createRange();
    range.selectNodeContents(heading);
    const { x, y, width } = range.getBoundingClientRect();
    return { titleX: x, titleY: y, titleWidth: width };
  });
  const content = await page.getByRole("list").evaluate((list) => {
    const { x, y, width } = list.getBoundingClientRect();
    return { x, y, width, scrollHeight: list.closest("[data-screen-content]")!.scrollHeight };
  });
  return { ...title, ...content };
}

/** Notes, in each frame from now on, the place of every button that shows. */
function watchButtons() {
  window.places = {};
  const note = () => {
    for (const control of document.querySelectorAll("button, a")) {
      if (!control.checkVisibility({ visibilityProperty: true })) continue;
      const { x, y } = control.getBoundingClientRect();
      if (y < 0) continue;
      const name = control.ariaLabel ?? control.textContent;
      (window.places[name] ??= []).push({ x, y });
    }
    requestAnimationFrame(note);
  };
  note();
}

for (const width of [390, 1024]) {
  for (const variant of VARIANTS) {
    test(`hydrating /${variant} at ${width} px moves nothing`, async ({ page }) => {
      await page.setViewportSize({ width, height: 844 });
      const hydrate = await openWithoutScripts(page, variant);
      await expect(page.getByRole("heading", { name: "Inbox" })).toBeVisible();
      await expect(page.getByText("Message 1", { exact: true })).toBeInViewport();
      const view = expect(button(page, "View"));
      await (WITH_ITEMS.includes(variant) ? view : view.not).toBeInViewport();
      const before = await measure(page);
      await page.evaluate(watchButtons);

      await hydrate();
      const after = await measure(page);
      const moved = Object.keys(before).filter((key) => Math.abs(before[key] - after[key]) > 1);
      expect(moved.map((key) => `${key}: ${before[key]} to ${after[key]}`)).toEqual([]);
      const places = Object.entries(await page.evaluate(() => window.places));
      expect(places.map(([name]) => name)).toContain("View");
      const hasJumped = (seen) =>
        seen.some(({ x, y }) => Math.hypot(x - seen[0].x, y - seen[0].y) > 8);
      expect(places.filter(([, seen]) => hasJumped(seen)).map(([name]) => name)).toEqual([]);
    });
  }
}

test.describe("with scripts off", () => {
  test.use({ javaScriptEnabled: false });

  test("a submit button and Back work", async ({ page }) => {
    await page.goto(`${server.url}/form`);
    await page.getByRole("textbox", { name: "Subject" }).fill("Lunch");
    await button(page, "Send").tap();
    await expect(page).toHaveURL(/pushed\?subject=Lunch$/);
    await page.getByRole("link", { name: "Back" }).tap();
    await expect(page).toHaveURL(/large$/);
  });
});

test("what was scrolled before hydration stays scrolled", async ({ page }) => {
  const hydrate = await openWithoutScripts(page, "large");
  await page.locator("[data-screen-content]").evaluate((scroller) => scroller.scrollTo(0, 300));
  const { y } = await measure(page);
  await hydrate();
  expect((await measure(page)).y).toBe(y);
});

test("an item that streams in later joins the bar", async ({ page }) => {
  await page.goto(`${server.url}/streamed`);
  const leading = page.locator("[data-bar=top] [data-zone=leading]");
  await button(leading, "Streamed").tap();
  await expect(button(leading, "Streamed")).toHaveAttribute("aria-pressed", "true");
});

test("menus, sheets and the router's links work", async ({ page }) => {
  await page.goto(`${server.url}/large`);
  await page.evaluate(() => (window.isSameDocument = true));
  await button(page, "Compose").tap();
  await expect(page.getByRole("dialog", { name: "New Message" })).toBeVisible();
  await page.keyboard.press("Escape");

  await button(page, "View").tap();
  await page.getByRole("menuitem", { name: "Archive" }).tap();
  await expect(page).toHaveURL(/pushed$/);
  await page.getByRole("link", { name: "Back" }).tap();
  await expect(page).toHaveURL(/large$/);
  expect(await page.evaluate(() => window.isSameDocument)).toBe(true);
});
