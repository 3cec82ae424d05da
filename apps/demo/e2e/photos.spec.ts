import { readFileSync, truncateSync, writeFileSync } from "node:fs";
import { expect, test } from "./fixtures.js";
import {
  button,
  pressByKeyboard,
  recordShares,
  seedStorage,
  STORAGE_FAILURES,
  storedFixture,
} from "./helpers.js";
import { picture, putAndList, RECORD, SIDEWAYS, upload } from "./photo-files.js";
import { expectLeftToRight } from "./screens/layout.js";

const photo = (page) => page.getByRole("figure").getByRole("img");
const caption = (page) => page.locator("figcaption");
const field = (page) => page.getByRole("textbox", { name: "Description" });

async function describePhoto(page, text, action = "Save") {
  await button(page, "Edit description").click();
  await expect(field(page)).toBeFocused();
  await field(page).fill(text);
  await button(page, action).click();
  await expect(page.getByRole("dialog")).toBeHidden();
}

async function chooseFilter(page, name) {
  await button(page, "Filters").click();
  await button(page.getByRole("dialog", { name: "Filters" }), name).click();
  await expect(page.getByRole("dialog")).toBeHidden();
}

async function addPhoto(page, file) {
  await button(page, "More").click();
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("menuitem", { name: "Add photo" }).click();
  await (await chooser).setFiles(file);
}

/** Shares, and measures the file that the share sheet was given. */
async function share(page, press = (control) => control.click()) {
  await press(button(page, "Share"));
  await page.waitForFunction(() => window.shared.length > 0);
  return page.evaluate(async () => {
    const [file] = window.shared.pop().files;
    const bitmap = await createImageBitmap(file);
    const { width, height } = bitmap;
    const context = new OffscreenCanvas(width, height).getContext("2d");
    context.drawImage(bitmap, 0, 0);
    const { data } = context.getImageData(0, 0, width, height);
    let [color, warm, detail] = [0, 0, 0];
    for (let at = 4; at < data.length; at += 4) {
      color += Math.abs(data[at] - data[at + 2]);
      warm += data[at] + 3 >= data[at + 1] && data[at + 1] + 3 >= data[at + 2];
      detail += Math.abs(data[at + 1] - data[at - 3]);
    }
    const pixels = width * height;
    const means = { color: color / pixels, warm: warm / pixels, detail: detail / pixels };
    return {
      type: file.type,
      width,
      height,
      ...means,
      topRight: [...data.slice(width * 4 - 4, width * 4 - 1)],
    };
  });
}

test.beforeEach(({ page }) => recordShares(page));

test("each photo keeps its own description and filter, over a reload", async ({ page, open }) => {
  await open("photos");
  await describePhoto(page, "Evening <b>walk</b>");
  await expect(caption(page)).toBeHidden();
  await button(page, "Show description").click();
  await expect(caption(page)).toHaveText("Evening <b>walk</b>");
  await chooseFilter(page, "Sepia");

  await button(page, "Next photo").click();
  await expect(photo(page)).toHaveAccessibleName("Bee on an aster");
  await expect(caption(page)).toContainText("last flowers");
  await expect(photo(page)).toHaveCSS("filter", "none");
  await button(page, "Next photo").click();
  await button(page, "Next photo").click();
  await expect(photo(page)).toHaveAccessibleName("Bridge at night");

  await page.reload();
  await button(page, "Show description").click();
  await expect(caption(page)).toHaveText("Evening <b>walk</b>");
  await expect(photo(page)).toHaveCSS("filter", "sepia(1)");
});

test("a draft is saved to its own photo, though another has arrived", async ({ page, open }) => {
  await open("photos");
  await button(page, "More").click();
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("menuitem", { name: "Add photo" }).click();
  await button(page, "Edit description").click();
  await field(page).fill("A bridge");
  await (await chooser).setFiles(SIDEWAYS);
  await expect(page.getByText("4 of 4")).toBeVisible();
  await button(page, "Save").click();
  await button(page, "Show description").click();
  await expect(caption(page)).toHaveText("No description");
  await button(page, "Next photo").click();
  await expect(caption(page)).toHaveText("A bridge");
});

test("Cancel changes nothing, and Delete clears the description", async ({ page, open }) => {
  await open("photos");
  await button(page, "Show description").click();
  await expectLeftToRight(page, ["Edit description", "Show description", "Next photo"]);
  await describePhoto(page, "Never mind", "Cancel");
  await expect(caption(page)).toContainText("The lamps came on");

  await button(page, "Edit description").click();
  await expect(field(page)).toHaveValue(/^The lamps came on/);
  await expectLeftToRight(page.getByRole("dialog"), ["Cancel", "Delete description", "Save"]);
  await button(page, "Delete description").click();
  await expect(caption(page)).toHaveText("No description");
});

test("the shared JPEG has the filter in its pixels, with no canvas filter", async ({
  page,
  open,
}) => {
  await page.addInitScript(() => delete CanvasRenderingContext2D.prototype.filter);
  await open("photos");
  await button(page, "Next photo").click();
  const plain = await share(page);
  expect(plain).toMatchObject({ type: "image/jpeg", width: 1600, height: 1264 });
  expect(plain.color).toBeGreaterThan(20);
  expect(plain.warm).toBeLessThan(0.5);

  await chooseFilter(page, "Mono");
  expect((await share(page)).color).toBeLessThan(1);

  await chooseFilter(page, "Sepia");
  const sepia = await share(page);
  expect(sepia.warm).toBeGreaterThan(0.99);
  expect(sepia.color).toBeGreaterThan(20);

  await chooseFilter(page, "Blur");
  expect((await share(page)).detail).toBeLessThan(plain.detail / 2);

  await chooseFilter(page, "Remove filter");
  expect(await share(page)).toEqual(plain);
});

test("an added photo is upright, survives a reload, and goes to Recently Deleted", async ({
  page,
  open,
}) => {
  await open("photos");
  await addPhoto(page, SIDEWAYS);
  await expect(photo(page)).toHaveAccessibleName("sideways");
  const { width, height, topRight } = await share(page);
  expect([width, height]).toEqual([40, 80]);
  expect(topRight[0]).toBeGreaterThan(240);
  expect(topRight[2]).toBeLessThan(15);

  await page.reload();
  await expect(page.getByText("1 of 4")).toBeVisible();
  for (let step = 0; step < 3; step++) await button(page, "Next photo").click();
  await expect(photo(page)).toHaveJSProperty("naturalHeight", 80);

  await button(page, "More").click();
  await page.getByRole("menuitem", { name: "Delete photo" }).click();
  await button(page.getByRole("alertdialog"), "Delete").click();
  await expect(page.getByText("1 of 3")).toBeVisible();
  await expect(button(page, "More")).toBeFocused();

  await open("library");
  await page.getByRole("tab", { name: "Albums" }).click();
  await button(page, "Recently Deleted 1 Photo").click();
  await expect(button(page, "sideways").locator("img")).toHaveJSProperty("naturalHeight", 80);
});

test("a file that cannot be added is refused, with the cause", async ({ page, open }, info) => {
  const huge = info.outputPath("huge.jpg");
  writeFileSync(huge, readFileSync(SIDEWAYS));
  truncateSync(huge, 50_000_001);
  // An AVIF is the same container as a HEIC, with another brand and codec.
  const avif = picture("gradient.avif").toString("latin1");
  const heic = Buffer.from(avif.replaceAll("avif", "heic").replace("av01", "hvc1"), "latin1");

  await open("photos");
  for (const [file, message] of [
    [upload("cut.jpg", picture("thumbnailed.jpg").subarray(0, -200)), "“cut.jpg” is incomplete"],
    [upload("cut.png", picture("gradient.png").subarray(0, -40)), "“cut.png” is incomplete"],
    [upload("IMG_1.jpg", heic), "“IMG_1.jpg” is in HEIC format, which this browser cannot open"],
    [upload("empty.jpg", ""), "“empty.jpg” is empty"],
    [upload("list.jpg", "eggs, milk"), "“list.jpg” holds text, not a picture"],
    [upload("bad.jpg", [0xff, 0xd8, 0xff, 0xd9]), "“bad.jpg” is a damaged JPEG"],
    [upload("archive.jpg", "PK\x03\x04"), "“archive.jpg” is not a picture"],
    [huge, "“huge.jpg” is over 50 MB"],
  ]) {
    await addPhoto(page, file);
    await expect(page.getByRole("alertdialog")).toContainText(message);
    await button(page, "OK").click();
    await expect(page.getByText("1 of 3")).toBeVisible();
  }
});

test("a picture is added whatever its name, type or trailing bytes", async ({ page, open }) => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="10"/>';
  // Chromium decodes no HEIC, but it does decode an AVIF that has a HEIC's brand.
  const decodableHeic = picture("gradient.avif").fill("mif1", 8, 12);

  await open("photos");
  for (const [file, width] of [
    [upload("motion.jpg", Buffer.concat([picture("thumbnailed.jpg"), Buffer.from("clip")])), 128],
    [upload("renamed.svg", picture("gradient.webp"), "image/svg+xml"), 32],
    [upload("drawing.txt", svg, "text/plain"), 20],
    [upload("phone.heic", decodableHeic, "image/heic"), 32],
  ]) {
    await addPhoto(page, file);
    await expect(photo(page)).toHaveAccessibleName(file.name.split(".")[0]);
    await expect(photo(page)).toHaveJSProperty("naturalWidth", width);
  }
});

test("it works by keyboard alone", async ({ page, open }) => {
  await open("photos");
  await pressByKeyboard(button(page, "Edit description"));
  await expect(field(page)).toBeFocused();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type("Typed");
  await page.keyboard.press("Shift+Enter");
  await page.keyboard.type("twice");
  await page.keyboard.press("Enter");
  await expect(button(page, "Edit description")).toBeFocused();

  await pressByKeyboard(button(page, "Show description"), "Space");
  await expect(caption(page)).toHaveJSProperty("innerText", "Typed\ntwice");
  await pressByKeyboard(button(page, "Edit description"));
  await expect(field(page)).toHaveValue("Typed\ntwice");
  await expect(field(page)).toHaveJSProperty("selectionStart", 11);
  await page.keyboard.press("Escape");
  await expect(button(page, "Edit description")).toBeFocused();
  await pressByKeyboard(button(page, "Next photo"));
  await pressByKeyboard(button(page, "Filters"));
  await pressByKeyboard(button(page, "Mono"));
  await expect(button(page, "Filters")).toBeFocused();
  expect((await share(page, pressByKeyboard)).color).toBeLessThan(1);
});

for (const [failure, script] of Object.entries(STORAGE_FAILURES)) {
  test(`with storage ${failure} it works for the visit, and says so`, async ({ page, open }) => {
    await page.addInitScript(script);
    await open("photos");
    await addPhoto(page, SIDEWAYS);
    await expect(photo(page)).toHaveAccessibleName("sideways");
    await expect(page.getByRole("alert")).toContainText("Could not save");
    await describePhoto(page, "Only for now");
    await button(page, "Show description").click();
    await expect(caption(page)).toHaveText("Only for now");
  });
}

test("it reads version 1 of both formats", async ({ page, open }) => {
  await seedStorage(page, "demo.photos", storedFixture("photos-v1.json"));
  await open("");
  await putAndList(page, [RECORD]);

  await open("photos");
  await button(page, "Show description").click();
  await expect(caption(page)).toHaveText("Stored by version 1");
  await expect(photo(page)).toHaveCSS("filter", "grayscale(1)");
  await expect(page.getByText("1 of 4")).toBeVisible();
  for (let step = 0; step < 3; step++) await button(page, "Next photo").click();
  await expect(caption(page)).toHaveText("My own picture");
  await expect(photo(page)).toHaveJSProperty("naturalHeight", 80);
  await expect(page.getByRole("alert")).toBeHidden();
});

for (const [fault, change] of Object.entries({
  "has no name": { name: undefined },
  "is of a newer version": { version: 2 },
  "is truncated": { jpeg: RECORD.jpeg.slice(0, -10) },
  "cannot be decoded": { jpeg: [0xff, 0xd8, 0xff, 0xd9] },
})) {
  test(`a stored photo that ${fault} is kept, with a notice`, async ({ page, open }) => {
    await open("");
    await putAndList(page, [RECORD, { ...RECORD, id: "other", ...change }]);
    await open("photos");
    await expect(page.getByRole("alert")).toContainText("could not be read. It has been kept");
    await expect(page.getByText("1 of 4")).toBeVisible();
    expect(await putAndList(page, [])).toEqual(["1-2", "other"]);
  });
}
