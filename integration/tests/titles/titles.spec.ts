import type { Locator } from "@playwright/test";
import { atRest, button, expect, hostsTest as test } from "../../support/test.ts";

const TEXTS = {
  markup: '<img src="data:," alt="injected"><b>&amp;</b> {name} $&',
  "500 letters": "W".repeat(500),
  "100 words": "word ".repeat(100).trim(),
  emoji: "👩‍👩‍👧‍👦🇳🇴🎉".repeat(12),
  Arabic: "صندوق الوارد والرسائل التي لم تُقرأ بعد في جميع الحسابات (3)",
};

const SCREENS = [
  { platform: "iphone", mode: "large", width: 320 },
  { platform: "iphone", mode: "inline", width: 320 },
  { platform: "iphone", mode: "inlineLarge", width: 390 },
  { platform: "ipad", mode: "inline", width: 820 },
  { platform: "mac", mode: "automatic", width: 820 },
];

const barHeights = (bars: Locator) =>
  bars.evaluateAll((all) => all.map((bar) => bar.getBoundingClientRect().height));

/** The whole of it is in the window, and nothing lies over it. */
async function expectWhole(control: Locator) {
  await expect(control).toBeInViewport({ ratio: 0.99 });
  await control.click({ trial: true });
}

for (const [kind, text] of Object.entries(TEXTS)) {
  // Markup takes another path on each screen, and the longest text strains each; the rest need one.
  const isOnEach = kind === "markup" || kind === "500 letters";
  for (const { width, ...screen } of isOnEach ? SCREENS : SCREENS.slice(1, 2)) {
    test(`${kind} on ${screen.platform}, ${screen.mode}`, async ({ page }) => {
      const open = async (text: string) => {
        await page.goto(`/?${new URLSearchParams({ page: "Titles", text, ...screen })}`);
        await expect(page.getByRole("heading")).toHaveText(text);
      };
      await page.setViewportSize({ width, height: 640 });
      await open("Hi");
      const usualHeights = await barHeights(page.locator("[data-bar]"));

      await open(text);
      expect(await barHeights(page.locator("[data-bar]"))).toEqual(usualHeights);
      await expectWhole(button(page, "Back"));
      await expectWhole(button(page, "Done"));
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);

      if (await button(page, text).isVisible()) {
        await button(page, text).click();
      } else {
        await button(page.locator("[data-bar=top]"), "More").click();
        await atRest(page);
        await expect(page.getByRole("menu")).toBeInViewport({ ratio: 0.99 });
        await page.getByRole("menuitem", { name: text }).click();
      }
      await expect(page.getByRole("alertdialog", { name: text })).toBeInViewport({ ratio: 0.99 });
      await expect(page.locator("img, b")).toHaveCount(0);
      await button(page, "OK").click();
    });
  }
}
