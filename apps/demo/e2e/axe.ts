import { fileURLToPath } from "node:url";
import type { Page } from "@playwright/test";

const AXE = fileURLToPath(import.meta.resolve("axe-core/axe.min.js"));

/**
 * What axe finds wrong with the page once it is at rest, one line for each element.
 * It runs every rule, or `onlyRule`.
 */
export async function accessibilityFaults(page: Page, onlyRule?: string): Promise<string[]> {
  await page.waitForFunction(() =>
    document
      .getAnimations()
      .every(
        ({ playState, timeline }) => playState !== "running" || timeline !== document.timeline,
      ),
  );
  if (await page.evaluate(() => !("axe" in window))) await page.addScriptTag({ path: AXE });
  // A menu floats outside the page's landmarks by design; WCAG does not ask otherwise.
  const region = { enabled: (await page.getByRole("menu").count()) === 0 };
  const rules = onlyRule
    ? { runOnly: [onlyRule] }
    : { rules: { region, "target-size": { enabled: true } } };
  return page.evaluate(async (rules) => {
    const { violations } = await window.axe.run({ resultTypes: ["violations"], ...rules });
    return violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    );
  }, rules);
}
