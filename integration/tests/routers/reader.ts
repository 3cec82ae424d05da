import type { Locator, Page } from "@playwright/test";
import { atRest, button, expect, scriptsLoaded } from "../../support/test.ts";
import { type Painted, recordFrames, screensOf, takeFrames } from "./frames.ts";

/** What a person does with an example, and sees of it. */
export function createReader(page: Page) {
  const nextFrame = () => page.evaluate(() => new Promise(requestAnimationFrame));
  const link = (name: string): Locator => page.getByRole("link", { name: RegExp(`^${name}`) });

  /** Waits until the page with this title is alone and in its place. */
  async function sees(title: string): Promise<void> {
    await expect.poll(() => screensOf(page), { intervals: [50] }).toMatchObject([{ title, x: 0 }]);
    await nextFrame();
    await atRest(page);
  }

  /** A document gets its transitions a moment after it has hydrated. */
  async function seesLoaded(title: string): Promise<void> {
    // The stack sets this in its first commit.
    await page.locator("[data-scroll-restoration-id]").waitFor();
    await page.waitForLoadState("networkidle");
    await sees(title);
    await scriptsLoaded(page);
  }

  return {
    link,
    sees,
    back: button(page, "Back"),
    /** Tells one history entry from another, and stays the same over a replace. */
    entry: () => page.evaluate(() => navigation.currentEntry.key),

    async opens(path: string, title: string): Promise<void> {
      await page.addInitScript(recordFrames);
      await page.goto(path);
      await seesLoaded(title);
    },

    async reloads(title: string): Promise<void> {
      await page.reload();
      await seesLoaded(title);
    },

    async follows(name: string, title = name): Promise<void> {
      await link(name).tap();
      await sees(title);
    },

    async scrollsTo(top: number): Promise<void> {
      await page
        .locator("[data-screen-content]")
        .first()
        .evaluate(
          (content, y) => [content, window].forEach((either) => either.scrollTo(0, y)),
          top,
        );
      await nextFrame();
      await atRest(page);
    },

    /** Acts, and returns every frame from the first that has the page with this title. */
    async watches(title: string, act: () => Promise<unknown>): Promise<Painted[][]> {
      await takeFrames(page);
      await act();
      await sees(title);
      await nextFrame();
      const frames = await takeFrames(page);
      return frames.slice(frames.findIndex(([live]) => live?.title === title));
    },

    /** Drags from the edge to past half way. Returns a function that lifts the finger. */
    async swipes(): Promise<() => Promise<unknown>> {
      const session = await page.context().newCDPSession(page);
      const touch = (type: "touchStart" | "touchMove" | "touchEnd", ...xs: number[]) =>
        session.send("Input.dispatchTouchEvent", {
          type,
          touchPoints: xs.map((x) => ({ x, y: 500 })),
        });
      await touch("touchStart", 5);
      for (const x of [40, 150, 300]) await touch("touchMove", x);
      await nextFrame();
      return () => touch("touchEnd");
    },

    /** Next would otherwise have the page of every link in sight before it is asked for. */
    async turnsPrefetchingOff(): Promise<void> {
      await page.addInitScript(() => (IntersectionObserver.prototype.observe = () => {}));
    },

    /** Holds these requests back. Returns a function that lets them through. */
    async waitsFor(requests: RegExp): Promise<() => Promise<void>> {
      let release!: () => void;
      const released = new Promise<void>((resolve) => (release = resolve));
      await page.route(requests, (route) => released.then(() => route.continue()));
      return async () => release();
    },
  };
}

export type Reader = ReturnType<typeof createReader>;
