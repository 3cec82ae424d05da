import { defineConfig } from "@playwright/test";
import { chromiumLaunchOptions } from "../../testing/chromium.ts";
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
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: "list",
  use: {
    baseURL,
    viewport: { width: 390, height: 844 },
    hasTouch: true,
    isPainted: false,
    locale: "en-US",
    launchOptions: await chromiumLaunchOptions(),
  },
  webServer: runningServer
    ? undefined
    : {
        command: `npx vite build --outDir node_modules/.e2e && npx vite preview --outDir node_modules/.e2e --base ${BASE} --port ${PORT} --strictPort`,
        // The library warns only in development, and the tests must hear it.
        env: { NODE_ENV: "development" },
        url: baseURL,
        timeout: 180_000,
      },
});
