import { defineConfig, type Project } from "@playwright/test";
import { chromiumLaunchOptions } from "../testing/chromium.ts";

const MINUTE = 60_000;

/** A step that installs or builds something for the parts that depend on it. */
function preparation(name: string, ...needs: string[]): Project {
  return { ...part(`prepare/${name}`, ...needs), testDir: "prepare", testMatch: `${name}.ts` };
}

/** A folder of `tests/`, which `run.js` can run by its name. */
function part(name: string, ...needs: string[]): Project {
  return { name, testDir: `tests/${name}`, dependencies: needs.map((need) => `prepare/${need}`) };
}

export default defineConfig({
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  // Generous, because installs share the machine. Nothing waits this long unless it has failed.
  timeout: 10 * MINUTE,
  expect: { timeout: MINUTE },
  reporter: "list",
  use: {
    viewport: { width: 390, height: 844 },
    hasTouch: true,
    locale: "en-US",
    actionTimeout: MINUTE,
    navigationTimeout: MINUTE,
    screenshot: "only-on-failure",
    launchOptions: await chromiumLaunchOptions(),
  },
  projects: [
    preparation("tarball"),
    preparation("from-git"),
    preparation("demo"),
    preparation("from-tarball", "tarball"),
    preparation("next", "tarball"),
    preparation("hosts", "tarball"),
    preparation("jest", "tarball"),
    preparation("examples", "tarball"),
    preparation("getting-started", "tarball"),

    // The longest comes first, and mostly waits for frames while the others run.
    part("walk", "hosts"),
    part("package", "tarball"),
    part("install", "from-tarball", "from-git"),
    part("jest", "jest", "next"),
    part("server", "next"),
    part("routers", "examples"),
    part("getting-started", "getting-started"),
    part("hosts", "hosts"),
    part("engines", "demo"),
    part("accessibility", "demo"),
    part("titles", "hosts"),
    { ...part("screenshots", "hosts"), snapshotPathTemplate: "{testDir}/images/{arg}{ext}" },
  ],
});
