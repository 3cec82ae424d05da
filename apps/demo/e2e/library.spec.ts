import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { DESKTOP, expect, test } from "./fixtures.js";
import { button, recordShares, seedStorage, STORAGE_FAILURES, storedFixture } from "./helpers.js";
import {
  picture,
  putAndList,
  RECORD,
  seedPhotos,
  SIDEWAYS,
  stallStorage,
  upload,
} from "./photo-files.js";
import { scriptsLoaded } from "./scripts.js";
import { drag } from "./screens/gestures.js";
import { heading } from "./screens/locators.js";

const cell = (page, name) => button(page.getByRole("list", { name: "Photos" }), name);
const cells = (page) => page.getByRole("list", { name: "Photos" }).getByRole("button");
const tab = (page, name) => page.getByRole("tab", { name });
const row = (page, name) => page.getByRole("menuitem", { name });
const check = (page, name) => page.getByRole("checkbox", { name });
const description = (page) => page.getByRole("textbox", { name: "Description" });
const shown = (page) => page.getByRole("figure").getByRole("img");

async function addFiles(page, files) {
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Add Photos").click();
  await (await chooser).setFiles(files);
}

async function select(page: Page, ...names: string[]): Promise<void> {
  await button(page, "Select").click();
  for (const name of names) await check(page, name).click();
}

/** Drags a finger from the middle of the screen. */
async function swipe(page, right, down) {
  const lift = await drag(page, { x: 195 - right / 2, y: 400 }, { x: right, y: down });
  await lift();
}

test("selected photos are shared, filed, deleted, recovered and removed for good", async ({
  page,
  open,
}) => {
  await recordShares(page);
  await open("library");
  await select(page, "Two dogs", "Half a fig");
  await expect(page.getByText("2 Photos Selected")).toBeVisible();
  await expect(tab(page, "Albums")).toBeHidden();
  await button(page, "Share").click();
  await expect
    .poll(() => page.evaluate(() => window.shared[0]?.files.map(({ name }) => name)))
    .toEqual(["Two dogs.jpg", "Half a fig.jpg"]);

  await button(page, "More").click();
  await row(page, "Add to Album").click();
  await row(page, "New Album").click();
  await page.getByRole("textbox").fill("<b>Home</b>");
  await page.keyboard.press("Enter");
  await select(page, "Two dogs", "Half a fig");
  await button(page, "Delete").click();
  await button(page, "Delete 2 Photos").click();
  await expect(page.getByText("16 Photos")).toBeVisible();

  await tab(page, "Albums").click();
  await button(page, "Recently Deleted 2 Photos").click();
  await select(page, "Two dogs");
  await button(page, "Recover").click();
  await select(page, "Half a fig");
  await button(page, "Delete").click();
  await button(page, "Delete Photo").click();
  await expect(heading(page, "No Photos")).toBeVisible();

  await page.reload();
  await expect(heading(page, "Recently Deleted")).toBeVisible();
  await page.goBack();
  await expect(button(page, "<b>Home</b> 1 Photo")).toBeVisible();
  await tab(page, "Library").click();
  await expect(page.getByText("17 Photos")).toBeVisible();
});

test.describe("while photos are being removed for good", () => {
  let resume: () => Promise<void>;

  test.beforeEach(async ({ page, open }) => {
    const names = ["Photo 3", "Photo 2", "Photo 1", "Two dogs"];
    await open("");
    await seedPhotos(page, 3);
    await open("library");
    await select(page, ...names);
    await button(page, "Delete").click();
    await button(page, "Delete 4 Photos").click();
    await tab(page, "Albums").click();
    await button(page, "Recently Deleted 4 Photos").click();
    await select(page, ...names);
    await button(page, "Delete").click();
    resume = await stallStorage(page);
    await button(page, "Delete 4 Photos").click();
  });

  test("a reload leaves no removed sample to recover", async ({ page }) => {
    await page.reload();
    await expect(cell(page, "Photo 1")).toBeVisible();
    await expect(cell(page, "Two dogs")).toBeHidden();
  });

  test("a photo that is recovered is kept", async ({ page }) => {
    await select(page, "Photo 2");
    await button(page, "Recover").click();
    await resume();
    await expect(heading(page, "No Photos")).toBeVisible();
    await page.reload();
    await tab(page, "Library").click();
    await expect(cell(page, "Photo 2")).toBeVisible();
  });

  test("the photo that is past saving is not offered for recovery", async ({ page }) => {
    await expect(cell(page, "Photo 2")).toBeVisible();
    await expect(cell(page, "Photo 3")).toBeHidden();
  });
});

test("the viewer pages by touch, keeps its place, and returns to the photo's cell", async ({
  page,
  open,
}) => {
  await open("library");
  await cell(page, "Citrus slices").tap();
  await button(page, "Favorite").tap();
  await swipe(page, -280, 0);
  await expect(heading(page, "Two dogs")).toBeVisible();

  await page.reload();
  await expect(shown(page)).toHaveAccessibleName("Two dogs");
  await expect(shown(page)).toBeInViewport({ ratio: 0.99 });
  await scriptsLoaded(page);
  await shown(page).tap();
  await expect(button(page, "Info")).toBeHidden();
  await swipe(page, 0, 400);
  await expect(cell(page, "Two dogs")).toBeFocused();
  await expect(cell(page, "Citrus slices, favorite")).toBeVisible();
});

test("good files are added, and each bad one is named with its cause", async ({ page, open }) => {
  await open("library");
  await addFiles(page, [
    upload("list.jpg", "eggs, milk"),
    upload("first.jpg", readFileSync(SIDEWAYS)),
    upload("cut.png", picture("gradient.png").subarray(0, -40)),
    upload("second.png", picture("gradient.png")),
  ]);
  const alert = page.getByRole("alertdialog", { name: "Could not add 2 files" });
  await expect(alert).toContainText(
    /“list.jpg” holds text.*“cut.png” is incomplete.*2 photos were added/,
  );
  await button(alert, "OK").click();

  const dataTransfer = await page.evaluateHandle((bytes) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([Uint8Array.from(bytes)], "dropped.jpg"));
    return transfer;
  }, RECORD.jpeg);
  await cell(page, "first").dispatchEvent("drop", { dataTransfer });
  await expect(cells(page).first()).toHaveAccessibleName("dropped");
  await page.reload();
  await expect(page.getByText("21 Photos")).toBeVisible();
  await expect(cell(page, "first").locator("img")).toHaveJSProperty("naturalHeight", 80);
});

test("an import goes on outside the library, and names its bad file once", async ({
  page,
  open,
}) => {
  const alert = page.getByRole("alertdialog", { name: "Could not add 1 file" });
  async function leave(): Promise<void> {
    await page.goto("./#/");
    await expect(tab(page, "Albums")).toBeHidden();
  }
  await open("library");
  await expect(cell(page, "Two dogs")).toBeVisible();
  const resume = await stallStorage(page);
  await addFiles(page, [
    upload("list.jpg", "eggs, milk"),
    upload("good.png", picture("gradient.png")),
  ]);
  await expect(page.getByText("Adding 2 of 2")).toBeVisible();
  await leave();
  await open("library");
  await expect(page.getByText("Adding 2 of 2")).toBeVisible();

  await leave();
  await resume();
  await open("photos");
  await expect(page.getByText("1 of 4")).toBeVisible();
  await open("library");
  await expect(alert).toContainText(/“list.jpg” holds text.*1 photo was added/);
  await button(alert, "OK").click();

  await leave();
  await open("library");
  await expect(cell(page, "good")).toBeVisible();
  await expect(alert).toBeHidden();
});

test("a failure to encode names the file, unless only its thumbnail is lost", async ({
  page,
  open,
}) => {
  await page.addInitScript(() => {
    const { toBlob } = HTMLCanvasElement.prototype;
    let calls = 0;
    // The first file's picture fails, and then the second one's thumbnail.
    HTMLCanvasElement.prototype.toBlob = function (done, ...options) {
      if ([1, 3].includes(++calls)) done(null);
      else toBlob.call(this, done, ...options);
    };
  });
  await open("library");
  await addFiles(
    page,
    ["lost.png", "kept.png"].map((name) => upload(name, picture("gradient.png"))),
  );
  const alert = page.getByRole("alertdialog");
  await expect(alert).toContainText(/“lost.png” could not be converted.*1 photo was added/);
  await button(alert, "OK").click();
  await expect(cell(page, "kept").locator("img")).toHaveJSProperty("naturalWidth", 32);
});

test("with storage full it keeps everything for the visit, and says so", async ({ page, open }) => {
  await page.addInitScript(STORAGE_FAILURES.full);
  await open("library");
  await addFiles(page, SIDEWAYS);
  await expect(page.getByRole("alert")).toContainText("Could not save");
  await cell(page, "sideways").click();
  await expect(shown(page)).toHaveJSProperty("naturalHeight", 80);
  await button(page, "Favorite").click();
  await page.goBack();
  await expect(cell(page, "sideways, favorite")).toBeVisible();
});

test("it reads version 1 of each format, and finds photos by description", async ({
  page,
  open,
}) => {
  await seedStorage(page, "demo.photos", storedFixture("photos-v1.json"));
  await seedStorage(page, "demo.library", storedFixture("library-v1.json"));
  await open("");
  await putAndList(page, [RECORD]);
  await open("library");
  await expect(page.getByText("2 Photos · Edited")).toBeVisible();
  await expect(cell(page, "Bridge at night").locator("img")).toHaveCSS("filter", "grayscale(1)");
  await tab(page, "Albums").click();
  await expect(button(page, "Mine 2 Photos")).toBeVisible();

  await tab(page, "Search").click();
  await page.getByRole("searchbox").fill("OWN picture");
  await expect(cells(page)).toHaveCount(1);
  await expect(cell(page, "Sideways, favorite")).toBeVisible();
  await page.getByRole("searchbox").fill("zebra");
  await expect(heading(page, "No Results for “zebra”")).toBeVisible();
});

test("a photo stays in the viewer when it is no longer edited", async ({ page, open }) => {
  await seedStorage(page, "demo.library", storedFixture("library-v1.json"));
  await seedStorage(page, "demo.photos", '{"version":1,"data":{"bee":{"filter":"mono"}}}');
  await open("library");
  await cell(page, "Bee on an aster").click();
  await button(page, "Filters").click();
  await button(page, "Remove filter").click();
  await expect(shown(page)).toHaveCSS("filter", "none");
  await button(page, "Back").click();
  await expect(heading(page, "No Edited Photos")).toBeVisible();
});

test("2,000 photos are sorted, scrolled through in few cells, resized and filtered", async ({
  page,
  open,
}) => {
  async function choose(option, submenu?) {
    await button(page, "View Options").click();
    if (submenu) await row(page, submenu).click();
    await page.getByRole("menuitemradio", { name: option }).click();
    await expect(page.getByRole("menu")).toHaveCount(0);
  }
  const last = cell(page, "Photo 1982");
  await open("");
  await seedPhotos(page, 1982);
  await open("library");
  await expect(page.getByText("2,000 Photos")).toBeVisible();
  await expect(cells(page).first()).toHaveAccessibleName("Photo 1982");
  await choose("Large", "Grid Size");
  await expect(last).toHaveJSProperty("offsetWidth", 194);
  await choose("Oldest First", "Sort By");
  await expect(cells(page).first()).toHaveAccessibleName("Autumn meadow");

  await page.mouse.move(195, 400);
  await page.mouse.wheel(0, 1_000_000);
  await expect(last).toBeInViewport({ ratio: 0.99 });
  await expect(last.locator("img")).toHaveJSProperty("naturalHeight", 80);
  expect(await cells(page).count()).toBeLessThan(40);

  await choose("Favorites");
  await expect(page.getByText(/^\d Photos · Favorites/)).toBeVisible();
  await expect(cell(page, "Path to the peaks, favorite")).toBeInViewport();
});

test.describe("with a keyboard and a mouse", () => {
  test.use(DESKTOP);

  test("a photo stays in the viewer when an edit takes it out of the results", async ({
    page,
    open,
  }) => {
    await open("library?platform=ipad");
    await tab(page, "Search").click();
    await page.getByRole("searchbox").fill("mountains");
    await cell(page, "Path to the peaks, favorite").click();
    await button(page, "Info").click();
    await expect(page.getByText("1280 × 960")).toBeVisible();
    await expect(page.getByText("Photo: Aitzol Berasategi, CC BY 4.0")).toBeVisible();
    await description(page).selectText();
    await page.keyboard.type("Hike");
    await expect(shown(page)).toHaveAccessibleName("Path to the peaks");
    await expect(description(page)).toHaveValue("Hike");

    await page.getByRole("group", { name: "Photo", exact: true }).press("ArrowRight");
    await expect(description(page)).toHaveValue("The last light on the mountains.");
    await button(page, "Back").click();
    await expect(cells(page)).toHaveCount(2);
  });

  test("the keys walk the grid and the viewer", async ({ page, open }) => {
    await open("library");
    await cell(page, "Bridge at night").press("End");
    await page.keyboard.press("ArrowUp");
    await page.keyboard.press("Enter");
    await expect(shown(page)).toHaveAccessibleName("Dragonfly");
    await page.keyboard.press("ArrowLeft");
    await expect(shown(page)).toHaveAccessibleName("Bird under a lamp");
    await page.keyboard.press("Backspace");
    await button(page, "Delete Photo").press("Enter");
    await expect(shown(page)).toHaveAccessibleName("Dragonfly");
    await page.keyboard.press("Escape");
    await expect(cell(page, "Dragonfly")).toBeFocused();

    await page.keyboard.press("Shift+F10");
    await row(page, "Delete").press("Enter");
    await button(page, "Delete Photo").press("Enter");
    await expect(cell(page, "Paintbrushes")).toBeFocused();
  });

  test("albums are made, filled, renamed, moved and deleted", async ({ page, open }) => {
    const albums = page.getByRole("list", { name: "My Albums" }).getByRole("listitem");
    await open("library?platform=ipad");
    await tab(page, "Albums").click();
    await button(page, "New Album").click();
    await page.getByRole("textbox").fill("Trip");
    await page.keyboard.press("Enter");
    await button(page, "Trip 0 Photos").click();
    await button(page, "Choose Photos").click();
    await check(page, "Bridge at night").click();
    await check(page, "Path to the peaks").click({ modifiers: ["Shift"] });
    await button(page, "Add").click();
    await expect(cells(page)).toHaveCount(3);
    await cell(page, "Bridge at night").click({ button: "right" });
    await row(page, "Remove from Album").click();
    await expect(cell(page, "Bridge at night")).toBeHidden();
    await button(page, "Back").click();

    await button(page, "Trip 2 Photos").click({ button: "right" });
    await row(page, "Rename").click();
    await page.getByRole("textbox").fill("Spring");
    await page.keyboard.press("Enter");
    await expect(button(page, "Recently Deleted 0 Photos")).toBeVisible();
    await button(page, "Spring 2 Photos").press("Alt+ArrowUp");
    await button(page, /^Animals/).press("Delete");
    await button(page, "Delete Album").click();
    await page.reload();
    await expect(albums).toHaveText([/^Outdoors/, /^Spring/, /^Still Life/]);
  });
});
