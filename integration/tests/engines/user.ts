import { writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { untilQuiet } from "../../../apps/demo/e2e/scripts.ts";
import type { Site } from "../../support/serve.ts";
import type { Driver } from "./drivers.ts";

const DRAG_STEPS = 8;

/** Acts on a page by role and name, and waits as a person would. It relies on `in-page.js`. */
export function createUser(driver: Driver, site: Site) {
  const run = (code: (...args) => unknown, ...args: unknown[]) =>
    driver.evaluate(`(${code})(...${JSON.stringify(args)})`);
  const sees = (code: (...args) => unknown, ...args: unknown[]) =>
    expect.poll(() => run(code, ...args), `${code} ${args}`);
  const seesCount = (role: string, name?: string) =>
    sees((role, name) => window.byRole(role, name).length, role, name);
  let visits = 0;

  async function pointOf(name: string, role: string): Promise<[number, number]> {
    let point;
    await expect
      .poll(
        async () => (point = await run((...args) => window.clickPoint(...args), role, name)),
        `one ${role} named ${name} takes clicks`,
      )
      .toBeTruthy();
    return point;
  }

  return {
    ...driver,
    run,
    sees,
    seesCount,
    seesTexts: (selector: string) =>
      sees(
        (selector) =>
          [...document.querySelectorAll(selector)].map((node) => node.textContent.trim()),
        selector,
      ),

    /** Loads the demo afresh at an address, with its code. What it has stored stays. */
    async open(address: string) {
      await driver.goto(`${site.url}/?visit=${++visits}#/${address}`);
      await sees(() => !!document.querySelector("main [data-screen] [data-bar]")).toBe(true);
      await untilQuiet(run, site.countRequests);
    },

    async choose(name: string, role = "button") {
      await driver.click(...(await pointOf(name, role)));
    },

    async rightClick(name: string, role = "button") {
      await driver.click(...(await pointOf(name, role)), "right");
    },

    async dragBy([right, down]: [number, number], name: string, role = "button") {
      const [x, y] = await pointOf(name, role);
      const shares = Array.from({ length: DRAG_STEPS + 1 }, (_, step) => step / DRAG_STEPS);
      await driver.drag(
        shares.map((share) => [Math.round(x + right * share), Math.round(y + down * share)]),
      );
    },

    /** Saves a screenshot among the test's results, for a person to look at. */
    async look(name: string) {
      await sees(() => window.isAtRest()).toBe(true);
      writeFileSync(test.info().outputPath(`${name}.png`), await driver.screenshot());
    },
  };
}
