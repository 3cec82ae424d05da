import { availableParallelism } from "node:os";
import { storybookTest } from "@storybook/addon-vitest/vitest-plugin";
import react from "@vitejs/plugin-react";
import { playwright } from "@vitest/browser-playwright";
import { defineConfig } from "vitest/config";
import { evaluateAtBuild } from "./packages/react-swiftui-toolbar/plugins/evaluate-at-build.ts";
import { chromiumLaunchOptions } from "./testing/chromium.ts";
import { sourceAlias } from "./testing/source-alias.ts";
import { TEST_TIMEOUT, WAIT_TIMEOUT } from "./testing/timeouts.ts";

const launchOptions = await chromiumLaunchOptions();

// Next is installed only in the integration tests.
const NOT_NEXT = "!**/adapters/next*";

// Tests in a browser wait for frames half of the time, so more run at once, after the unit tests.
const BROWSER_WORKERS = { maxWorkers: 2 * availableParallelism(), sequence: { groupOrder: 1 } };

const server = {
  // Each test file loads hundreds of modules, which cannot change unless Vitest is watching.
  headers: process.argv.includes("run") ? { "Cache-Control": "max-age=3600" } : {},
  // Otherwise the first test to need a lazily loaded module waits while Vite transforms it.
  warmup: { clientFiles: ["packages/*/src/**/*.{ts,tsx}", "!**/*.test.*", NOT_NEXT] },
};

export default defineConfig({
  plugins: [evaluateAtBuild(), react()],
  resolve: { alias: sourceAlias },
  server,
  test: {
    reporters: "dot",
    // This story is there to show what strict rules hide, which the library rightly warns of.
    onConsoleLog: (log, _, test) =>
      !(test?.name === "Primary Action" && log.includes("is hidden. Under strict rules")),
    restoreMocks: true,
    unstubGlobals: true,
    maxWorkers: availableParallelism(),
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          environment: "jsdom",
          pool: "threads",
          // The set-up file resets what a test file can leave behind.
          isolate: false,
          include: ["{packages,apps}/*/src/**/*.test.{ts,tsx}"],
          exclude: ["**/*.browser.test.*"],
          setupFiles: "testing/setup-unit.ts",
          testTimeout: TEST_TIMEOUT,
          hookTimeout: TEST_TIMEOUT,
          expect: { poll: { timeout: WAIT_TIMEOUT } },
        },
      },
      {
        extends: true,
        // A dependency that Vite finds late reloads the page in the middle of a test.
        optimizeDeps: {
          entries: ["packages/*/src/**/*.{ts,tsx}", NOT_NEXT],
          include: [
            "react-dom/client",
            "react-dom/server",
            "react-router",
            "@tanstack/react-virtual",
            "axe-core",
          ],
        },
        test: {
          name: "browser",
          include: ["packages/*/src/**/*.browser.test.{ts,tsx}"],
          setupFiles: "testing/setup-browser.ts",
          ...BROWSER_WORKERS,
          testTimeout: TEST_TIMEOUT,
          expect: { poll: { timeout: WAIT_TIMEOUT } },
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            api: { host: "127.0.0.1" },
            viewport: { width: 390, height: 844 },
            provider: playwright({
              launchOptions,
              // Without it, actions and `expect.element` wait for all the time that the test has left.
              actionTimeout: WAIT_TIMEOUT,
              // Room for the widest test, so that its frame is never scaled down.
              contextOptions: { hasTouch: true, viewport: { width: 1280, height: 900 } },
            }),
            instances: [{ browser: "chromium" }],
          },
        },
      },
      {
        plugins: [storybookTest({ configDir: ".storybook" })],
        server,
        optimizeDeps: { entries: ["stories/**/*.tsx"] },
        test: {
          name: "storybook",
          setupFiles: "testing/setup-stories.ts",
          ...BROWSER_WORKERS,
          testTimeout: TEST_TIMEOUT,
          // Stories share a page, as in Storybook itself, which then loads the library once.
          isolate: false,
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            api: { host: "127.0.0.1", port: 63415 },
            provider: playwright({ launchOptions }),
            instances: [{ browser: "chromium" }],
          },
        },
      },
    ],
  },
});
