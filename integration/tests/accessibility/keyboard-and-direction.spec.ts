import type { Page } from "@playwright/test";
import { atRest, demoTest as test, expect } from "../../support/test.ts";
import * as audits from "./audits.ts";
import { pressInTurn } from "./press.ts";
import { APP_STATES } from "./states.ts";

test.describe.configure({ mode: "parallel" });
test.use({ contextOptions: { reducedMotion: "reduce" } });

const MOST_TAB_STOPS = 80;

/** Presses Tab until the focus has come round, and returns what was wrong on the way. */
async function keyboardFaults(page: Page): Promise<string[]> {
  const faults = [];
  for (let presses = 0; presses < MOST_TAB_STOPS; presses++) {
    if (!(await page.evaluate(audits.noteTabStop))) {
      return [...faults, ...(await page.evaluate(audits.unreached))];
    }
    await page.keyboard.press("Tab");
    await atRest(page);
    faults.push(...(await page.evaluate(audits.unseenFocus)));
  }
  return [`Tab did not come round in ${MOST_TAB_STOPS} presses`];
}

for (const [address, ...presses] of APP_STATES) {
  test([`#/${address}`, ...presses].join(" > "), async ({ page, open }) => {
    await page.addInitScript(audits.installHelpers);
    async function visit(dir: string) {
      await page.goto("about:blank");
      await open(`${address}?dir=${dir}`);
      await pressInTurn(page, presses, "keyboard");
    }

    await visit("ltr");
    const places = await page.evaluate(audits.placesFromLeadingEdge);
    expect(places).not.toEqual([]);

    // The photo library remembers its place.
    await page.evaluate(() => sessionStorage.clear());
    await visit("rtl");
    await expect.soft
      .poll(() => page.evaluate(audits.placesFromLeadingEdge), {
        message: "mirrored",
        timeout: 5000,
      })
      .toEqual(places.map(([name, x]) => [name, expect.closeTo(x, -0.7)]));

    if (await page.getByRole("menu").count()) {
      await expect(page.getByRole("menu").locator(":focus")).toHaveCount(1);
      await page.keyboard.press("Escape");
      await expect(page.getByRole("menu")).toHaveCount(0);
      await expect(page.locator("[data-screen] :focus")).toHaveCount(1);
    }
    expect(await keyboardFaults(page), "by keyboard").toEqual([]);
  });
}
