import type { Visit } from "./lab.ts";
import { reportPaint } from "./probes.ts";

interface Point {
  x: number;
  y: number;
}

/** Opens scene A or B, and returns the time from the start of the navigation until both bars showed. */
export async function loadUntilPainted({ page, load }: Visit): Promise<number> {
  // The page speaks first, since asking it would run script in the time that is measured.
  await page.addInitScript(reportPaint, ["Edit", "Filter", "Compose"]);
  const [message] = await Promise.all([
    page.waitForEvent("console", (message) => message.text().startsWith("painted ")),
    load("commit"),
  ]);
  return Number(message.text().split(" ")[1]);
}

export function rest({ page }: Visit): Promise<void> {
  return page.evaluate(() => window.probes.rest());
}

/** Takes every animation to its end, in shadow trees too, until none has run for three frames. */
export function skipAnimations({ page }: Visit): Promise<void> {
  return page.evaluate(() => {
    let stillFrames = 0;
    return window.probes.frameWhen(() => {
      const roots = [...document.querySelectorAll("*")].flatMap((each) => each.shadowRoot ?? []);
      const running = [document, ...roots]
        .flatMap((root) => root.getAnimations())
        .filter(({ playState }) => playState === "running");
      for (const animation of running) animation.finish();
      stillFrames = running.length ? 0 : stillFrames + 1;
      return stillFrames >= 3;
    });
  });
}

/** Playwright's locators would load their own script into a page that is being timed. */
export function centerOf({ page }: Visit, selector: string): Promise<Point> {
  return page.evaluate((selector) => {
    const box = document.querySelector(selector)?.getBoundingClientRect();
    if (!box?.width) throw new Error(`The scene shows no ${selector}.`);
    return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  }, selector);
}

export async function tapOn(visit: Visit, selector: string): Promise<void> {
  const { x, y } = await centerOf(visit, selector);
  await visit.page.touchscreen.tap(x, y);
}

/** Mounts a bar in an item scene, and waits until its overflow has settled. With 0 it unmounts. */
export function setItemCount({ page }: Visit, count: number): Promise<void> {
  return page.evaluate(async (count) => {
    window.setItemCount(count);
    await window.probes.frameWhen(() => !count || document.querySelector("[aria-label=More]"));
    await window.probes.nextFrame();
    const shown = [...document.querySelectorAll("button")].filter((each) => each.offsetWidth);
    if (count && (shown.length < 2 || shown.length >= 10)) {
      throw new Error(
        `The bar shows ${shown.length} buttons, so it has not overflowed as it should.`,
      );
    }
  }, count);
}

/** More than the menu's warm-up takes. Chromium may give a still page no idle callback. */
const IDLE_FRAMES = 60;

/** Opens an item scene, with its code loaded and run once, and its idle work done. */
export async function loadItemScene(visit: Visit): Promise<void> {
  await visit.load("load");
  await setItemCount(visit, 100);
  await visit.page.waitForLoadState("networkidle");
  await visit.page.evaluate(async (frames) => {
    for (let frame = 0; frame < frames; frame++) await window.probes.nextFrame();
  }, IDLE_FRAMES);
  await setItemCount(visit, 0);
}

/** A finger on the screen, which moves one step a frame. */
export async function touch(
  { page, cdp }: Visit,
  start: Point,
): Promise<{
  slide: (step: Point, frames: number) => Promise<void>;
  lift: () => Promise<unknown>;
}> {
  let at = start;
  await cdp.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [at] });
  return {
    async slide(step, frames) {
      for (let frame = 0; frame < frames; frame++) {
        at = { x: at.x + step.x, y: at.y + step.y };
        await cdp.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [at] });
        await page.evaluate(() => window.probes.nextFrame());
      }
    },
    lift: () => cdp.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] }),
  };
}
