import type { Page } from "@playwright/test";
import { DESKTOP } from "../../../apps/demo/e2e/fixtures.ts";
import { atRest, demoTest as test, expect } from "../../support/test.ts";
import * as audits from "./audits.ts";
import { accessibilityFaults } from "./axe.ts";
import { pressInTurn } from "./press.ts";
import { STATES } from "./states.ts";

test.describe.configure({ mode: "parallel" });
test.use({ contextOptions: { reducedMotion: "reduce" } });

/** An audit has to come to find nothing, once the layout has caught up. */
async function expectNone(page: Page, what: string, audit: () => string[]) {
  await atRest(page);
  await expect.soft.poll(() => page.evaluate(audit), { message: what, timeout: 5000 }).toEqual([]);
}

async function expectNoAxeFaults(page: Page) {
  await page.emulateMedia({ colorScheme: "dark" });
  expect.soft(await accessibilityFaults(page, ["color-contrast"]), "axe, dark").toEqual([]);
  await page.emulateMedia({ colorScheme: "light" });
  expect.soft(await accessibilityFaults(page), "axe, light").toEqual([]);
}

for (const [address, ...presses] of STATES) {
  test([`#/${address}`, ...presses].join(" > "), async ({ page, open }) => {
    await page.addInitScript(audits.installHelpers);
    await open(address);
    await pressInTurn(page, presses, "touch");
    expect.soft(await page.evaluate(() => [...window.moved]), "with reduced motion").toEqual([]);

    await expectNoAxeFaults(page);

    if (!address.includes("mac"))
      await expectNone(page, "targets under 44 px", audits.smallTargets);
    await expectNone(page, "keyboard order", audits.outOfOrder);

    await page.setViewportSize({ width: 320, height: 568 });
    await expectNone(page, "lost at 320 px", audits.cutOff);
    await page.setViewportSize({ width: 390, height: 844 });
    await page.addStyleTag({ content: "html { font-size: 200% }" });
    await expectNone(page, "lost with text at 200%", audits.cutOff);

    const session = await page.context().newCDPSession(page);
    const prefer = (name: string, value: string) =>
      session.send("Emulation.setEmulatedMedia", { features: [{ name, value }] });
    await prefer("prefers-reduced-transparency", "reduce");
    await expectNone(page, "with reduced transparency", audits.stillTranslucent);
    await prefer("forced-colors", "active");
    await expectNone(page, "no edge in forced colours", audits.withoutEdge);
  });
}

test("the gallery", async ({ page, open }) => {
  await open("");
  await expectNoAxeFaults(page);
});

test.describe("on a wide window", () => {
  test.use(DESKTOP);

  test("the frame and the inspector", async ({ page, open }) => {
    await open("filter");
    await expect(page.getByText("export default function")).toBeVisible();
    await expectNoAxeFaults(page);
  });
});
