import { expect, test } from "@playwright/test";
import { installApp } from "../support/apps.ts";
import { scratch, tarball } from "../support/folders.ts";
import { run } from "../support/processes.ts";

test("a Next.js app installs the tarball, and builds with no warning", async () => {
  await installApp("next", scratch("next"), tarball());
  const output = await run(scratch("next"), "npm", "run", "build");
  expect(output).not.toMatch(/warning|\[react-swiftui-toolbar]/i);
});
