import type { Locator } from "@playwright/test";
import { expect, test } from "../fixtures.js";
import { button } from "../helpers.js";
import { scriptsLoaded } from "../scripts.js";
import { capsuleBehind } from "./layout.js";
import { bar } from "./locators.js";

test.beforeEach(({ open }) => open("customize"));

test("shortcuts build and format; the status has no capsule, and a spacer ends one", async ({
  page,
}) => {
  const source = page.getByRole("textbox", { name: "Source" });
  const status = bar(page, "top").locator('[data-placement="principal"]');
  await source.fill('{"a":');
  await page.keyboard.press("ControlOrMeta+b");
  await expect(status).toHaveText("Failed");

  await source.fill('{"a":1}');
  await page.keyboard.press("ControlOrMeta+Shift+f");
  await expect(source).toHaveValue('{\n  "a": 1\n}');
  await page.keyboard.press("ControlOrMeta+b");
  await expect(status).toHaveText("Succeeded");

  const capsuleOf = (name: string) => capsuleBehind(button(page, name));
  await expect.poll(() => capsuleOf("More Actions")).not.toBe(-1);
  expect(await capsuleBehind(status.getByRole("status"))).toBe(-1);
  expect(await capsuleOf("Tag")).toBe(await capsuleOf("Share"));
  // The fixed spacer ends their capsule, and takes none of the free room.
  expect(await capsuleOf("More Actions")).not.toBe(await capsuleOf("Share"));
  const share = (await button(page, "Share").boundingBox())!;
  const more = (await button(page, "More Actions").boundingBox())!;
  expect(more.x - share.x - share.width).toBeLessThan(share.width);
});

async function tabTo(target: Locator) {
  await expect(target).toBeVisible();
  for (let presses = 0; presses < 30; presses++) {
    if (await target.evaluate((element) => element.matches(":focus"))) break;
    await target.page().keyboard.press("Tab");
  }
  await expect(target).toBeFocused();
}

test("the keyboard alone customizes it; a reload keeps that, and a reset undoes it", async ({
  page,
}) => {
  test.slow();
  const { keyboard } = page;
  const controls = bar(page, "top").getByRole("button");
  const panel = page.getByRole("dialog", { name: "Customize Toolbar" });
  const declared = ["Build", "Tag", "Share", "More Actions"];
  const customized = ["Build", "Large Text", "Share", "More Actions"];

  async function openPanel() {
    await tabTo(button(page, "Build"));
    await keyboard.press("Shift+F10");
    await expect(page.getByRole("menuitem", { name: "Customize Toolbar…" })).toBeFocused();
    await keyboard.press("Enter");
  }

  async function press(name: string, key = "Enter") {
    await tabTo(button(panel, name));
    await keyboard.press(key);
  }

  await expect(controls).toHaveText(declared);
  await openPanel();
  await press("Remove Tag");
  await press("Add Large Text");
  await press("Reorder Large Text", "Home");
  await keyboard.press("Escape");
  await expect(controls).toHaveText(customized);

  await page.reload();
  await expect(controls).toHaveText(customized);
  await scriptsLoaded(page);

  await openPanel();
  await press("Reset to Default");
  await keyboard.press("Escape");
  await expect(controls).toHaveText(declared);
});
