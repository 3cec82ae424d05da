import { fileURLToPath } from "node:url";
import type { Page } from "@playwright/test";
import { atRest } from "../../support/test.ts";

const AXE = fileURLToPath(import.meta.resolve("axe-core/axe.min.js"));

/** What axe finds wrong with the page once it is at rest, one line for each element. */
export async function accessibilityFaults(page: Page, runOnly?: string[]): Promise<string[]> {
  await atRest(page);
  if (await page.evaluate(() => !("axe" in window))) await page.addScriptTag({ path: AXE });
  // A menu floats outside the page's landmarks by design; WCAG does not ask otherwise.
  const region = { enabled: (await page.getByRole("menu").count()) === 0 };
  const rules = { region, "target-size": { enabled: true } };
  const options = { resultTypes: ["violations"], ...(runOnly ? { runOnly } : { rules }) };
  return page.evaluate(async (options) => {
    const { violations } = await window.axe.run(options);
    return violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    );
  }, options);
}
