import { execFileSync } from "node:child_process";
import { chromium } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { chromiumLaunchOptions } from "../../../testing/chromium.ts";
import { scratch } from "../../support/folders.ts";
import { startService } from "../../support/processes.ts";

/** The little that three automation protocols have in common. Clicks and keys are real input. */
export interface Driver {
  goto: (url: string) => Promise<unknown>;
  evaluate: (expression: string) => Promise<unknown>;
  click: (x: number, y: number, button?: "left" | "right") => Promise<unknown>;
  /** Presses the mouse at the first point, and lets go at the last. */
  drag: (points: [number, number][]) => Promise<unknown>;
  type: (text: string) => Promise<unknown>;
  /** Holds the keys down together. */
  press: (...keys: (keyof typeof WEBDRIVER_KEYS)[]) => Promise<unknown>;
  resize: (width: number) => Promise<unknown>;
  screenshot: () => Promise<Uint8Array>;
  close: () => Promise<unknown>;
}

const HEIGHT = 800;
const WEBDRIVER_KEYS = { Shift: "\uE008", Enter: "\uE007", Escape: "\uE00C", ArrowDown: "\uE015" };

function findCommand(...names: string[]): string {
  const script = names.map((name) => `command -v ${name}`).join(" || ");
  const path = execFileSync("sh", ["-c", `${script} || true`], { encoding: "utf8" }).trim();
  if (path) return path;
  throw new Error(
    `${names[0]} is not installed. On Debian: apt-get install firefox-esr webkit2gtk-driver xvfb xauth`,
  );
}

/** Playwright's pages and Puppeteer's agree on all this. */
const driverOf = (page, browser): Omit<Driver, "resize"> => ({
  goto: (url) => page.goto(url),
  evaluate: (expression) => page.evaluate(expression),
  click: (x, y, button = "left") => page.mouse.click(x, y, { button }),
  async drag([start, ...rest]) {
    await page.mouse.move(...start);
    await page.mouse.down();
    for (const point of rest) await page.mouse.move(...point);
    await page.mouse.up();
  },
  type: (text) => page.keyboard.type(text),
  async press(...keys) {
    for (const key of keys) await page.keyboard.down(key);
    for (const key of keys.toReversed()) await page.keyboard.up(key);
  },
  screenshot: () => page.screenshot(),
  close: () => browser.close(),
});

async function launchChromium(): Promise<Driver> {
  const browser = await chromium.launch(await chromiumLaunchOptions());
  const page = await browser.newPage({ hasTouch: false });
  const resize = (width: number) => page.setViewportSize({ width, height: HEIGHT });
  return { ...driverOf(page, browser), resize };
}

async function launchFirefox(): Promise<Driver> {
  const executablePath = findCommand("firefox-esr", "firefox");
  const browser = await puppeteer.launch({ browser: "firefox", executablePath, timeout: 120_000 });
  const page = await browser.newPage();
  const resize = (width: number) => page.setViewport({ width, height: HEIGHT });
  return { ...driverOf(page, browser), resize };
}

/** WebKitGTK has no headless mode, and speaks plain WebDriver. */
async function launchWebKit(): Promise<Driver> {
  const display = [findCommand("xvfb-run"), "-a", "-s", "-screen 0 1600x1000x24"];
  const command = (port: number) => [
    ...display,
    findCommand("WebKitWebDriver"),
    "--host=127.0.0.1",
    `--port=${port}`,
  ];
  const service = await startService(scratch(), command, "/status");

  let session = "/session";
  async function send(method: string, path: string, body?: object) {
    const response = await fetch(service.url + session + path, {
      method,
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(120_000),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }
  try {
    session += `/${(await send("POST", "", { capabilities: {} })).sessionId}`;
  } catch (error) {
    await service.stop();
    throw new Error(`WebKit did not start:\n${service.output()}`, { cause: error });
  }

  const act = (type: string, actions: object[]) =>
    send("POST", "/actions", { actions: [{ id: type, type, actions }] });
  const stroke = (values: string[]) => [
    ...values.map((value) => ({ type: "keyDown", value })),
    ...values.toReversed().map((value) => ({ type: "keyUp", value })),
  ];
  const pressAlong = (points: [number, number][], button = 0) => {
    const [start, ...rest] = points.map(([x, y]) => ({ type: "pointerMove", x, y }));
    return act("pointer", [
      start,
      { type: "pointerDown", button },
      ...rest,
      { type: "pointerUp", button },
    ]);
  };
  return {
    goto: (url) => send("POST", "/url", { url }),
    evaluate: (code) => send("POST", "/execute/sync", { script: `return ${code}`, args: [] }),
    click: (x, y, button) => pressAlong([[x, y]], button === "right" ? 2 : 0),
    drag: pressAlong,
    type: (text) =>
      act(
        "key",
        [...text].flatMap((value) => stroke([value])),
      ),
    press: (...keys) => act("key", stroke(keys.map((key) => WEBDRIVER_KEYS[key]))),
    resize: (width) => send("POST", "/window/rect", { width, height: HEIGHT }),
    screenshot: async () => Buffer.from(await send("GET", "/screenshot"), "base64"),
    close: () => send("DELETE", "").finally(service.stop),
  };
}

export const ENGINES = { Chromium: launchChromium, WebKit: launchWebKit, Firefox: launchFirefox };
