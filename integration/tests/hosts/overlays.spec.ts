import type { Page } from "@playwright/test";
import { atRest, button, expect, hostsTest as test } from "../../support/test.ts";

async function open(page: Page, query: string): Promise<void> {
  await page.goto(`/?${query}`);
  await button(page, "Open").click();
  await page.locator("[role$=dialog]").last().waitFor();
  await atRest(page);
}

/** Radix focuses a popup a few renders before it listens for keys. */
async function settle(page: Page): Promise<void> {
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(resolve)));
  // It runs after React's tasks. Chromium can hold an idle callback back until another frame.
  await page.evaluate(() => scheduler.postTask(() => {}, { priority: "background" }));
}

/** The text that Chromium gives screen readers, which Playwright's roles do not read from it. */
async function spokenText(page: Page): Promise<unknown[]> {
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send("Accessibility.getFullAXTree");
  return nodes.filter((node) => !node.ignored).map((node) => node.name?.value as unknown);
}

test.describe("toasts over a sheet", () => {
  for (const toaster of ["root", "screen", "late", "mui"]) {
    test(`from ${toaster}: exposed, on top, and Undo runs by pointer and by Tab`, async ({
      page,
    }) => {
      await open(page, `page=Toasts&toaster=${toaster}`);
      await button(page, "Delete").click();
      await expect.poll(() => spokenText(page)).toContain("Deleted");
      await atRest(page);
      expect((await button(page, "Undo").boundingBox())?.y).toBeGreaterThan(760);
      await button(page, "Undo").click();
      await expect(page.getByRole("dialog")).toContainText("One note");
      await expect(button(page, "Undo")).toBeHidden();

      await button(page, "Delete").press("Enter");
      await expect.poll(() => spokenText(page)).toContain("Deleted");
      // Sonner's toast is a tab stop of its own, before its button.
      const toUndo = toaster === "mui" ? ["Tab"] : ["Tab", "Tab"];
      for (const key of [...toUndo, "Tab"]) await page.keyboard.press(key);
      await expect(button(page, "Rename")).toBeFocused();
      await page.keyboard.press("Shift+Tab");
      await expect(button(page, "Undo")).toBeFocused();
      await page.keyboard.press("Enter");
      await expect(page.getByRole("dialog")).toContainText("One note");
    });
  }

  test("live regions in the page leave no control usable, and all is restored", async ({
    page,
  }) => {
    await open(page, "page=Toasts&toaster=screen");
    await button(page, "Delete").click();
    await expect.poll(() => spokenText(page)).toEqual(expect.arrayContaining(["Saved", "Deleted"]));
    const spoken = await spokenText(page);
    expect(["Retry", "Open"].filter((name) => spoken.includes(name))).toEqual([]);

    await page.keyboard.press("Escape");
    await expect(button(page, "Open")).toBeFocused();
    await expect(page.locator("[inert],[popover],[data-toolbar-raised]")).toHaveCount(0);
  });
});

test.describe("other libraries' popups", () => {
  test.use({ viewport: { width: 1000, height: 800 }, hasTouch: false });
  const ALL = [
    ...["Radix select", "Radix popover", "Radix menu", "Radix dialog"],
    ...["MUI select", "MUI combobox", "Aria menu"],
  ];
  const triggerOf = (page: Page, name: string) =>
    page.locator("#holder").getByLabel(name, { exact: true }).first();
  const pearOf = (page: Page) => page.locator("body > :not([data-platform])").getByText("Pear");

  for (const holder of ["sheet", "alert", "popover", "nested"]) {
    test(`work by pointer and keyboard in: ${holder}`, async ({ page }) => {
      await open(page, `page=Popups&in=${holder}`);
      const pear = pearOf(page);
      for (const [index, name] of ALL.entries()) {
        const trigger = triggerOf(page, name);
        const isCombobox = name === "MUI combobox";
        const expectOnlyPopupClosed = async (): Promise<void> => {
          await expect(pear, name).toBeHidden();
          await expect(page.locator("#holder"), name).toHaveAttribute("data-state", "open");
        };

        await trigger.click();
        await pear.hover();
        await page.mouse.click(990, 790);
        await expectOnlyPopupClosed();

        await trigger.press(isCombobox ? "ArrowDown" : "Enter");
        await expect(
          isCombobox ? trigger : page.locator(":focus", { hasText: "Pear" }),
        ).toBeVisible();
        await settle(page);
        await page.keyboard.press("Escape");
        await expectOnlyPopupClosed();
        await expect(trigger, name).toBeFocused();

        await trigger.click();
        await pear.click();
        await expectOnlyPopupClosed();
        await expect(page.locator("output"), name).toHaveText(String(index + 1));
      }
    });
  }

  test("a tooltip is on top, and takes the first Escape", async ({ page }) => {
    await open(page, "page=Popups");
    await button(page, "Hint").focus();
    await page.getByTestId("hint").click({ trial: true });
    await page.keyboard.press("Escape");
    await expect(page.getByTestId("hint")).toBeHidden();
    await expect(page.locator("#holder")).toHaveAttribute("data-state", "open");
    await page.keyboard.press("Escape");
    await expect(page.locator("#holder")).toBeHidden();
  });

  for (const name of ["Radix select", "MUI select", "Aria menu"]) {
    test(`a pick in ${name} that closes the sheet leaves the page usable`, async ({ page }) => {
      await open(page, "page=Popups&closes");
      await triggerOf(page, name).press("Enter");
      await expect(page.locator(":focus", { hasText: "Pear" })).toBeVisible();
      await settle(page);
      await page.keyboard.press("Enter");
      await expect(page.locator("#holder")).toHaveCount(0);
      await expect(button(page, "Open")).toBeFocused();
      await expect(page.locator("body")).toHaveCSS("overflow", "visible");
      await button(page, "Open").click();
    });
  }

  test("the page's header is covered, and --toolbar-z-index moves popups too", async ({ page }) => {
    await page.goto("/?page=Popups");
    await page.addStyleTag({ content: ":root { --toolbar-z-index: 5000 }" });
    await button(page, "Open").click();
    await expect(page.locator("body > [data-platform]")).toHaveCSS("z-index", "5000");
    await triggerOf(page, "MUI select").click();
    await pearOf(page).click();
    await expect(page.locator("output")).toHaveText("1");
    await expect(page.locator("header")).toHaveCSS("z-index", "100");
  });
});
