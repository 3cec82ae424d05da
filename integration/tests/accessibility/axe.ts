import { fileURLToPath } from "node:url";
import type { Page } from "@playwright/test";
import { atRest } from "../../support/test.ts";

const AXE = fileURLToPath(import.meta.resolve("axe-core/axe.min.js"));

/** What axe finds wrong with the page once it is at rest, one line for each element. */
export async function accessibilityFaults(page: Page): Promise<string[]> {
  await atRest(page);
  if (await page.evaluate(() => !("axe" in window))) await page.addScriptTag({ path: AXE });
  // A menu floats outside the page's landmarks by design; WCAG does not ask otherwise.
  const region = { enabled: (await page.getByRole("menu").count()) === 0 };
  const rules = { region, "target-size": { enabled: true } };
  return page.evaluate(async (rules) => {
    const { violations } = await window.axe.run({ resultTypes: ["violations"], rules });
    return violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    );
  }, rules);
}
