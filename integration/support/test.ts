import type { Page } from "@playwright/test";
import { expect, test as quietTest } from "../../apps/demo/e2e/fixtures.ts";
import { scratch } from "./folders.ts";
import { serve } from "./serve.ts";

export { button } from "../../apps/demo/e2e/helpers.ts";
export { scriptsLoaded } from "../../apps/demo/e2e/scripts.ts";
export { expect };

/** A test that fails if its page logs an error or a warning that `allowConsole` has not let pass. */
export const test = quietTest;

/** A test whose `baseURL` is a site that a step in `prepare/` has built. */
function testOfSite(folder: string) {
  return test.extend<object, { siteUrl: string }>({
    siteUrl: [
      // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
      async ({}, provide) => {
        const site = await serve(scratch(folder));
        await provide(site.url);
        await site.stop();
      },
      { scope: "worker" },
    ],
    baseURL: ({ siteUrl }, provide) => provide(siteUrl),
  });
}

export const demoTest = testOfSite("demo");

/** Opens the pages of `apps/hosts` by name: `page.goto("/?page=Walk")`. */
export const hostsTest = testOfSite("hosts/dist");

/** Waits until nothing on the page is moving. */
export async function atRest(page: Page): Promise<void> {
  await page.waitForFunction(() =>
    document
      .getAnimations()
      .every(
        ({ playState, timeline }) => playState !== "running" || timeline !== document.timeline,
      ),
  );
}
