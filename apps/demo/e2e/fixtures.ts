import { test as base, expect } from "@playwright/test";
import { scriptsLoaded, watchScripts } from "./scripts.ts";

export interface Options {
  /** Without painting, layout and hit testing go on as ever, and a test takes less time. */
  isPainted: boolean;
  /** Playwright waits for a control to stand still, which at normal speed is much of a test. */
  animationSpeed: number;
}

interface Fixtures extends Options {
  /** Lets this test log the errors or warnings that match. Any other fails it. */
  allowConsole: (pattern: RegExp) => void;
  /** Opens an address, such as `notes` or `notes?platform=mac`, and waits for its screen and code. */
  open: (address: string) => Promise<void>;
}

/** Wide enough for the frame, its settings and the inspector. Tests run at phone size otherwise. */
export const DESKTOP = { viewport: { width: 1440, height: 900 }, hasTouch: false };

function stopPainting(): void {
  addEventListener("DOMContentLoaded", () => (document.documentElement.style.opacity = "0"));
}

export const test = base.extend<Fixtures>({
  isPainted: [true, { option: true }],
  animationSpeed: [1, { option: true }],
  context: async ({ context }, provide) => {
    watchScripts(context);
    await provide(context);
  },
  allowConsole: [
    async ({ context }, provide) => {
      const allowed: RegExp[] = [];
      const logged: string[] = [];
      context.on("weberror", (event) => logged.push(String(event.error())));
      context.on("console", (message) => {
        if (["error", "warning"].includes(message.type())) logged.push(message.text());
      });
      await provide((pattern) => allowed.push(pattern));
      const unintended = logged.filter((text) => !allowed.some((pattern) => pattern.test(text)));
      expect(unintended, "errors and warnings in the console").toEqual([]);
    },
    { auto: true },
  ],
  open: async ({ page, isPainted, animationSpeed, headless }, provide) => {
    if (headless && !isPainted) await page.addInitScript(stopPainting);
    if (headless && animationSpeed !== 1) {
      const session = await page.context().newCDPSession(page);
      await session.send("Animation.enable");
      await session.send("Animation.setPlaybackRate", { playbackRate: animationSpeed });
    }
    await provide(async (address) => {
      await page.goto(`./#/${address}`);
      await expect(page.locator("main [data-screen]:visible").first()).toBeVisible();
      await scriptsLoaded(page);
    });
  },
});

export { expect };
