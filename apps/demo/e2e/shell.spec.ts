import { readFileSync } from "node:fs";
import { DESKTOP, expect, test } from "./fixtures.js";
import { button } from "./helpers.js";

const heading = (page, name) => page.getByRole("heading", { name, exact: true });
const link = (page, name) => page.getByRole("link", { name });
const choose = (page, name) => page.getByRole("radio", { name, exact: true }).check();

async function openGallery(page) {
  await button(page, "More").tap();
  await page.getByRole("menuitem", { name: "Gallery" }).tap();
}

test("it opens on the photo library, and loads no other screen", async ({ page }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto("./");
  await expect(heading(page, "Library")).toBeVisible();
  await expect(page).toHaveURL(/#\/library$/);
  await expect(page).toHaveTitle(/^Photo Library/);
  expect(await page.getByRole("main").boundingBox()).toEqual({
    x: 0,
    y: 0,
    width: 390,
    height: 844,
  });
  expect(
    requests.filter((url) => /\/(Library|Photos|Notes|Stations|Panels)[-.](?!.*css$)/.test(url)),
  ).toEqual([expect.stringContaining("/Library")]);
});

test("the gallery is a row in More, can be searched, and keeps the settings", async ({
  page,
  open,
}) => {
  await open("filter?scheme=dark");
  await openGallery(page);
  await page.getByRole("searchbox").fill("quick");
  await expect(page.getByRole("link")).toHaveCount(1);
  await link(page, "#/quick-note").tap();
  await expect(heading(page, "Quick Note")).toBeVisible();
  await expect(page).toHaveURL(/#\/quick-note\?scheme=dark$/);
  await page.goBack();
  await expect(heading(page, "Gallery")).toBeVisible();
});

test("the gallery can be reached after a push and a pop", async ({ page, open }) => {
  await open("notes");
  await button(page, /^Garden plan/).tap();
  await expect(heading(page, "Quick Note")).toBeVisible();
  await button(page, "Back").tap();
  await openGallery(page);
  await link(page, "#/filter").tap();
  await expect(heading(page, "Numbers")).toBeVisible();
});

test("an unknown address or setting leads somewhere useful", async ({ page, open }) => {
  await open("nowhere?platform=toaster&width=wide");
  await expect(page.getByText("No screen has the address #/nowhere.")).toBeVisible();
  await expect(link(page, "#/photos")).toHaveAttribute("href", "#/photos");
});

test("a screen that fails to load says so, and reloads", async ({ page, allowConsole }) => {
  allowConsole(/Failed to (load resource|fetch dynamically)/);
  await page.route(/\/Filter[-.]/, (route) => route.abort());
  await page.goto("./#/filter");
  await expect(heading(page, "The screen could not be shown")).toBeVisible();
  await expect(page.getByText("Check your connection")).toBeVisible();
  await page.unrouteAll();
  await button(page, "Reload").click();
  await expect(heading(page, "Numbers")).toBeVisible();
});

test.describe("on a wide window", () => {
  test.use(DESKTOP);
  const stack = (page) => page.locator("[data-navigation-stack]").first();
  const row = (page, name) => page.getByRole("row").filter({ hasText: name });

  test("the settings change the screen and the address, and back", async ({
    page,
    open,
    allowConsole,
  }) => {
    allowConsole(/Under strict rules a Mac has no bottom bar/);
    await open("photos");
    for (const name of ["Mac", "Dark", "RTL", "Strict"]) await choose(page, name);
    await expect(page).toHaveURL(/#\/photos\?platform=mac&scheme=dark&dir=rtl&rules=strict$/);

    await page.reload();
    await expect(stack(page)).toHaveAttribute("data-platform", "mac");
    await expect(stack(page)).toHaveCSS("color-scheme", "dark");
    await expect(stack(page)).toHaveCSS("direction", "rtl");
    await expect(row(page, "Filters")).toContainText("Hidden");
    await expect(button(page, "Filters")).toBeHidden();
  });

  test("the table follows the width, dragged or set by keyboard", async ({ page, open }) => {
    await open("overflow");
    const overflowed = page.getByRole("cell", { name: "More menu", exact: true });
    await expect(overflowed).not.toHaveCount(0);
    const atFirst = await overflowed.count();

    const { x, y, width, height } = await page.getByRole("main").boundingBox();
    await page.mouse.move(x + width + 12, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width + 12 + 300, y + height / 2, { steps: 4 });
    await page.mouse.up();
    await expect(page.getByRole("main")).toHaveCSS("width", "690px");
    await expect.poll(() => overflowed.count()).toBeLessThan(atFirst);

    await page.getByRole("slider", { name: "Width" }).press("ArrowRight");
    await expect(stack(page)).toHaveAttribute("data-platform", "ipad");
    await page.keyboard.press("Home");
    await expect(page.getByRole("main")).toHaveCSS("width", "280px");
    await expect.poll(() => overflowed.count()).toBeGreaterThan(atFirst);
  });

  test("menus and sheets stay in the frame, and leave the page usable", async ({ page, open }) => {
    await open("photos");
    const frame = page.getByRole("main");
    await button(page, "More").click();
    await expect(frame.getByRole("menu")).toBeInViewport({ ratio: 1 });
    await page.keyboard.press("Escape");

    await button(page, "Edit description").click();
    await page.getByRole("textbox").fill("Still here");
    await expect(frame.getByRole("dialog")).toBeInViewport({ ratio: 1 });
    await expect(row(page, "confirmationAction")).toContainText("Top, trailing");
    await choose(page, "Mac");
    await expect(row(page, "confirmationAction")).toContainText("Foot row");
    await expect(page.getByRole("textbox")).toHaveValue("Still here");
  });

  test("the source is the screen's own", async ({ page, open }) => {
    await open("photos");
    await page.getByRole("combobox", { name: "File" }).selectOption("EditorToolbar.tsx");
    const file = new URL("../src/screens/photos/EditorToolbar.tsx", import.meta.url);
    const lines = readFileSync(file, "utf8").trim().split("\n").filter(Boolean);
    await expect(page.locator("pre > div").filter({ hasText: /\S/ })).toHaveText(lines);
  });

  test("the settings outlast the header's steps and the bar's Back", async ({ page, open }) => {
    await open("photos?platform=ipad");
    await link(page, "Next screen").click();
    await expect(heading(page, "Notes")).toBeVisible();
    await expect(stack(page)).toHaveAttribute("data-platform", "ipad");

    await button(page, /^Garden plan/).click();
    await choose(page, "Dark");
    await expect(page).toHaveURL(/scheme=dark$/);
    // The address is stale for a moment, so only the one after the traversal counts.
    const traversal = page.waitForURL(/platform=ipad$/);
    await button(page, "Back").click();
    await traversal;
    await expect(page).toHaveURL(/#\/notes\?platform=ipad&scheme=dark$/);
    await expect(stack(page)).toHaveCSS("color-scheme", "dark");

    await open("notes?platform=mac");
    await expect(stack(page)).toHaveAttribute("data-platform", "mac");
    await link(page, "Gallery").click();
    await expect(heading(page, "Gallery")).toBeVisible();
  });

  test("a screen keeps its state when the window narrows", async ({ page, open }) => {
    await open("filter");
    await button(page, "Toggle Filter").click();
    await page.setViewportSize({ width: 600, height: 900 });
    await expect(page.getByRole("slider")).toBeHidden();
    await expect(page.getByRole("listitem")).toHaveText(["2", "4", "6"]);
  });
});
