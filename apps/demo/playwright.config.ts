import { defineConfig } from "@playwright/test";
import { chromiumLaunchOptions } from "../../testing/chromium.ts";
import { TEST_TIMEOUT, WAIT_TIMEOUT } from "../../testing/timeouts.ts";
import type { Options } from "./e2e/fixtures.ts";

const PORT = 4179;
// Served from a folder, so that every test also proves that the site needs no particular base path.
const BASE = "/some/folder/";
const runningServer = process.env.DEMO_URL;
const baseURL = runningServer ?? `http://127.0.0.1:${PORT}${BASE}`;

export default defineConfig<Options>({
  testDir: "e2e",
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 3,
  timeout: TEST_TIMEOUT,
  expect: { timeout: WAIT_TIMEOUT },
  reporter: "dot",
  use: {
    baseURL,
    viewport: { width: 390, height: 844 },
    hasTouch: true,
    isPainted: false,
    animationSpeed: 20,
    actionTimeout: WAIT_TIMEOUT,
    locale: "en-US",
    launchOptions: await chromiumLaunchOptions(),
  },
  webServer: runningServer
    ? undefined
    : {
        command: `npx vite build --logLevel warn --outDir node_modules/.e2e && npx vite preview --outDir node_modules/.e2e --base ${BASE} --port ${PORT} --strictPort`,
        // The library warns only in development, and the tests must hear it.
        env: { NODE_ENV: "development", FORCE_COLOR: "0" },
        url: baseURL,
        timeout: 180_000,
      },
});
