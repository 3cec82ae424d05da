import type { Page } from "@playwright/test";
import { packagedChromium } from "../../../testing/chromium.ts";
import { atRest, button, expect, hostsTest } from "../../support/test.ts";

const WINDOWS = {
  iphone: { width: 375, height: 600 },
  ipad: { width: 720, height: 540 },
  mac: { width: 720, height: 420 },
};

/** With these, the pixels do not depend on the machine's processor, graphics card or screen. */
const PORTABLE_PAINTING = [
  "--disable-gpu",
  "--disable-skia-runtime-opts",
  "--disable-partial-raster",
  "--disable-lcd-text",
  "--font-render-hinting=none",
];

const test = hostsTest.extend({
  launchOptions: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, provide) => provide({ ...(await packagedChromium()), args: PORTABLE_PAINTING }),
    { scope: "worker" },
  ],
});

async function expectLook(page: Page, name: string) {
  await page.mouse.move(0, 0);
  await page.waitForLoadState("networkidle");
  await atRest(page);
  // The default threshold would let a change in the glass's tint or in a shadow pass.
  await expect.soft(page).toHaveScreenshot(`${name}.png`, { threshold: 0.01, timeout: 15_000 });
}

for (const [platform, viewport] of Object.entries(WINDOWS)) {
  for (const colorScheme of ["light", "dark"] as const) {
    test.describe(() => {
      test.use({ viewport, colorScheme, hasTouch: platform !== "mac" });

      test(`${platform}, ${colorScheme}`, async ({ page }) => {
        await page.goto(`/?page=Look&platform=${platform}`);
        await button(page, "Options").click();
        await expect(page.getByRole("menu")).toBeVisible();
        await expectLook(page, `${platform}-${colorScheme}-menu`);

        await page.getByRole("menuitem", { name: "Delete" }).click();
        await button(page, "Add").click();
        await expect(page.getByRole("dialog")).toBeVisible();
        await expectLook(page, `${platform}-${colorScheme}-sheet`);
      });
    });
  }
}
