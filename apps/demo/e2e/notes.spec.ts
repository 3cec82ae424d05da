import { expect, test } from "./fixtures.js";
import {
  button,
  pressByKeyboard,
  reach,
  recordShares,
  seedStorage,
  STORAGE_FAILURES,
  storedFixture,
} from "./helpers.js";

const KEY = "demo.notes";
const note = (page) => page.getByRole("textbox", { name: "Note" });
const rows = (page) => page.getByRole("list", { name: "Notes" }).getByRole("listitem");
const selectedText = (field) => field.value.slice(field.selectionStart, field.selectionEnd);
const sharedTexts = (page) => page.evaluate(() => window.shared.map(({ text }) => text));

/** Keeps what is animated inside an element in `window.animated`, since a bounce is soon over. */
function recordAnimations(root) {
  const { animate } = Element.prototype;
  window.animated = [];
  Element.prototype.animate = function (keyframes, options) {
    if (root.contains(this)) window.animated.push(...Object.keys(keyframes));
    return animate.call(this, keyframes, options);
  };
}

test.use({ timezoneId: "UTC" });
test.beforeEach(({ page }) => recordShares(page));

test("a note is written, starred and shared, and found after a reload", async ({ page, open }) => {
  await open("notes");
  await button(page, "Compose").tap();
  await expect(note(page)).toBeFocused();
  await page.keyboard.type("Café list\nbeans");
  await button(page, "Checklist").tap();
  await expect(note(page)).toHaveValue("Café list\n☐ beans");
  const star = button(page, "Favorite").locator("svg");
  await expect(star).toHaveCSS("fill", "none");
  await star.evaluate(recordAnimations);
  await button(page, "Favorite").tap();
  await expect(star).toHaveCSS("fill", "rgb(255, 214, 10)");
  await expect.poll(() => page.evaluate(() => window.animated)).toContain("scale");
  await expect(button(page, "Favorite")).toHaveAttribute("aria-pressed", "true");
  await button(page, "Share").tap();
  await expect.poll(() => sharedTexts(page)).toEqual(["Café list\n☐ beans"]);
  await button(page, "Done").tap();
  await button(page, "Back").tap();
  await expect(rows(page)).toHaveCount(6);

  await page.reload();
  await page.getByRole("searchbox").fill("cafe");
  await expect(rows(page)).toHaveText([/Café list/]);
  await button(page, /^Café list.*Favorite/).tap();
  await expect(note(page)).toHaveValue("Café list\n☐ beans");
});

test("the browser's Back leaves the editor, and a blank note is not kept", async ({
  page,
  open,
}) => {
  await open("notes");
  await button(page, "Compose").click();
  await note(page).fill("Second thoughts");
  await note(page).clear();
  await page.goBack();
  await expect(rows(page)).toHaveCount(5);
  await page.getByRole("searchbox").fill("thoughts");
  await expect(page.getByRole("heading", { name: "No Results" })).toBeVisible();
});

test("Done shows only while the text has focus, and ends the editing", async ({ page, open }) => {
  await open("quick-note");
  await expect(button(page, "Done")).toBeHidden();
  await note(page).click();
  await button(page.locator('[data-bar="top"] [data-zone="leading"]'), "Done").click();
  await expect(note(page)).not.toBeFocused();
  await expect(button(page, "Done")).toBeHidden();
  await expect(button(page, "Indent")).toBeHidden();

  await note(page).click();
  await page.keyboard.press("Shift+Tab");
  await expect(page.getByRole("toolbar").locator(":focus")).toBeVisible();
});

test("the bottom bar counts as a person does, and tells the real day", async ({ page, open }) => {
  await page.clock.install({ time: new Date("2026-05-04T23:00:00Z") });
  await open("quick-note");
  await expect(page.getByText("Last edited: Never")).toBeVisible();
  await note(page).fill("👩‍👩‍👧");
  await expect(page.getByText("1 character", { exact: true })).toBeVisible();
  await note(page).fill("e\u0301 🇳🇴");
  await expect(page.getByText("3 characters")).toBeVisible();
  await expect(page.getByText("Last edited: Today")).toBeVisible();
  await page.clock.fastForward("02:00:00");
  await expect(page.getByText("Last edited: Yesterday")).toBeVisible();
  await button(page, "Favorite").click();
  await page.clock.fastForward("24:00:00");
  await expect(page.getByText("Last edited: May 4, 2026")).toBeVisible();
  await button(page, "Favorite").click();
  await note(page).clear();
  await expect(page.getByText("Last edited: Today")).toBeVisible();
});

test("the keyboard bar acts on the selection, keeps it, and can be undone", async ({
  page,
  open,
}) => {
  await page.clock.setFixedTime(new Date("2026-05-04T12:00:00Z"));
  await open("quick-note");
  await note(page).fill("one\ntwo\nthree");
  await note(page).evaluate((field) => field.setSelectionRange(1, 7));

  await button(page, "Indent").tap();
  await expect(note(page)).toHaveValue("\tone\n\ttwo\nthree");
  await button(page, "Outdent").click();
  await button(page, "Insert date").click();
  await expect(note(page)).toHaveValue("one\ntwo May 4, 2026\nthree");
  await expect(note(page)).toBeFocused();
  expect(await note(page).evaluate(selectedText)).toBe("ne\ntwo");

  await page.keyboard.press("ControlOrMeta+z");
  await expect(note(page)).toHaveValue("one\ntwo\nthree");
});

test("it works by keyboard alone", async ({ page, open }) => {
  await open("notes");
  await pressByKeyboard(button(page, "Compose"));
  await expect(note(page)).toBeFocused();
  await page.keyboard.type("Keys only");
  await pressByKeyboard(button(page, "Checklist"));
  await expect(note(page)).toHaveValue("☐ Keys only");
  await expect(note(page)).toBeFocused();
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(button(page, "Done")).toBeHidden();
  await pressByKeyboard(button(page, "Favorite"));
  await pressByKeyboard(button(page, "Share"));
  await expect.poll(() => sharedTexts(page)).toEqual(["☐ Keys only"]);
  await pressByKeyboard(button(page, "Back"));

  await pressByKeyboard(button(page, "Edit"));
  await pressByKeyboard(button(page, "Delete ☐ Keys only"));
  await pressByKeyboard(button(page.getByRole("alertdialog"), "Delete"));
  await expect(rows(page)).toHaveCount(5);
  await expect(button(page, "Done")).toBeFocused();

  await reach(page.getByRole("searchbox"));
  await page.keyboard.type("flour");
  await expect(rows(page)).toHaveText([/Overnight bread/]);
});

test("another tab's notes appear, and neither tab undoes the other", async ({ page, open }) => {
  await open("notes");
  const other = await page.context().newPage();
  await other.goto("./#/quick-note");
  await note(other).fill("From the other tab");
  await expect(rows(page).first()).toContainText("From the other tab");
  await button(page, "Compose").click();
  await note(page).fill("From this tab");
  await other.goto("./#/notes");
  await expect(rows(other).filter({ hasText: /From (this|the other) tab/ })).toHaveCount(2);

  await page.evaluate((key) => (localStorage[key] = '{"version":1,"data":[]}'), KEY);
  await expect(button(other, "Edit")).toBeDisabled();
});

for (const [failure, script] of Object.entries(STORAGE_FAILURES)) {
  test(`with storage ${failure} it works for the visit, and says so`, async ({ page, open }) => {
    await page.addInitScript(script);
    await open("notes");
    await button(page, "Compose").click();
    await note(page).fill("Only for now");
    await expect(page.getByRole("alert")).toContainText("Could not save");
    await button(page, "Back").click();
    await expect(rows(page).first()).toContainText("Only for now");
  });
}

test("it reads version 1 of the format", async ({ page, open }) => {
  await seedStorage(page, KEY, storedFixture("notes-v1.json"));
  await open("notes");
  await button(page, /^Seed order Mar 14, 2026.*Favorite/).click();
  await expect(note(page)).toHaveValue("Seed order\n☑ Sweet peas 🌸");
});

test("what a newer version stored is never replaced", async ({ page, open }) => {
  const newer = '{"version":2,"folders":[]}';
  await seedStorage(page, KEY, newer);
  await open("quick-note");
  await note(page).pressSequentially("Hello");
  await expect(note(page)).toHaveValue("Hello");
  await expect(page.getByRole("alert")).toContainText("Could not save: a newer version");
  expect(await page.evaluate((key) => localStorage[key], KEY)).toBe(newer);
});

for (const damaged of ['{"version":1,"data":[{"te', '{"version":1,"data":[{"id":7}]}']) {
  test(`damaged data is set aside: ${damaged}`, async ({ page, open }) => {
    await seedStorage(page, KEY, damaged);
    await open("quick-note");
    await expect(page.getByRole("alert")).toContainText("could not be read");
    await note(page).pressSequentially("Hello");
    await page.reload();
    await expect(note(page)).toHaveValue("Hello");
    const values = await page.evaluate(() => Object.values(localStorage));
    expect(values.filter((value) => value === damaged)).toHaveLength(1);
  });
}
