import type { Page } from "@playwright/test";
import { expect, hostsTest as test } from "../../support/test.ts";

const SEED = Number(process.env.WALK_SEED ?? 26);

test.use({ viewport: { width: 1100, height: 700 } });

/** Keeps count, in `window.observing`, of the observers that are watching something. */
function trackObservers() {
  const targets = new Map();
  window.observing = () => [...targets.keys()].map((observer) => observer.constructor.name);
  for (const { prototype } of [ResizeObserver, MutationObserver, IntersectionObserver]) {
    const { observe, unobserve, disconnect } = prototype;
    prototype.observe = function (target, options) {
      // Playwright has an observer of its own in the page, from a script with no address.
      const isTheApps = new Error().stack.includes(location.origin);
      if (isTheApps) targets.set(this, (targets.get(this) ?? new Set()).add(target));
      observe.call(this, target, options);
    };
    prototype.unobserve = function (target) {
      targets.get(this)?.delete(target);
      if (!targets.get(this)?.size) targets.delete(this);
      unobserve.call(this, target);
    };
    prototype.disconnect = function () {
      targets.delete(this);
      disconnect.call(this);
    };
  }
}

/** Takes the app off the page, and counts what is still alive, detached nodes included. */
async function leftovers(page: Page) {
  await page.evaluate(() => window.unmount());
  await page.mouse.click(1090, 690);
  // React holds on to the target of the last event that it saw.
  await page.locator("#root").dispatchEvent("click");
  const session = await page.context().newCDPSession(page);
  await session.send("HeapProfiler.collectGarbage");
  const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
  await session.detach();
  // Vite adds a link for each chunk of code, once, when it is first needed.
  const links = await page.evaluate(() => document.querySelectorAll("link").length);
  return { nodes: nodes - links, listeners: jsEventListeners };
}

test("600 random steps lose no control and leave nothing behind", async ({ page }) => {
  await page.addInitScript(trackObservers);
  await page.goto("/?page=Walk");
  await page.locator("[data-screen]").waitFor();
  // Layout and hit testing go on as ever; painting blur in software would take most of the time.
  await page.addStyleTag({ content: "html { opacity: 0 }" });

  // React and Radix each add a few listeners to the document once and for good.
  await page.evaluate(() => window.walk(1, 60));
  await leftovers(page);
  const before = await leftovers(page);

  await page.evaluate(() => window.remount());
  const taken = await page.evaluate((seed) => window.walk(seed, 600), SEED);
  expect(Math.min(...Object.values(taken)), JSON.stringify(taken)).toBeGreaterThan(2);
  expect(await page.evaluate(() => window.observing())).toContain("ResizeObserver");

  await expect(async () => {
    const after = await leftovers(page);
    expect(after.listeners, "listeners").toBeLessThanOrEqual(before.listeners);
    expect(after.nodes, "nodes").toBeLessThanOrEqual(before.nodes);
  }).toPass({ timeout: 20_000 });
  expect(await page.evaluate(() => window.observing())).toEqual([]);
  expect(await page.evaluate(() => document.body.outerHTML.replace(/>\s+</g, "><"))).toBe(
    '<body style="margin: 0px;"><div id="root"></div></body>',
  );

  await page.evaluate(() => {
    document.body.innerHTML = "<input type=checkbox>";
  });
  await page.getByRole("checkbox").check();
});
