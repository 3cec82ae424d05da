import type { Page } from "@playwright/test";
import { DESKTOP } from "../../../apps/demo/e2e/fixtures.ts";
import { atRest, demoTest as test, expect } from "../../support/test.ts";
import * as audits from "./audits.ts";
import { accessibilityFaults } from "./axe.ts";
import { CONTEXT_MENU, STATES } from "./states.ts";

test.describe.configure({ mode: "parallel" });
test.use({ contextOptions: { reducedMotion: "reduce" } });

/** An audit has to come to find nothing, once the layout has caught up. */
async function expectNone(page: Page, what: string, audit: () => string[]) {
  await atRest(page);
  await expect.soft.poll(() => page.evaluate(audit), { message: what, timeout: 5000 }).toEqual([]);
}

async function expectNoAxeFaults(page: Page) {
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    expect.soft(await accessibilityFaults(page), `axe, ${colorScheme}`).toEqual([]);
  }
}

async function press(page: Page, name: string) {
  const options = { name: RegExp(`^${name}`) };
  const control = page.getByRole("button", options).or(page.getByRole("menuitem", options));
  const before = await page.locator("body").ariaSnapshot();
  if (name !== CONTEXT_MENU) await control.first().tap();
  else await page.getByRole("toolbar").getByRole("button").first().click({ button: "right" });
  await expect.poll(() => page.locator("body").ariaSnapshot()).not.toBe(before);
  await atRest(page);
}

for (const [address, ...presses] of STATES) {
  test([`#/${address}`, ...presses].join(" > "), async ({ page, open }) => {
    await page.addInitScript(audits.installHelpers);
    await open(address);
    // Rows of a long list are all alike, and axe takes seconds over hundreds.
    await page.addStyleTag({ content: "li:nth-child(n + 20) { display: none }" });
    // Until the code for menus and sheets is there, a press shows nothing yet.
    await page.waitForLoadState("networkidle");
    for (const name of presses) await press(page, name);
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
