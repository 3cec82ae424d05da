import { test } from "@playwright/test";
import { installApp } from "../support/apps.ts";
import { scratch, tarball } from "../support/folders.ts";
import { run } from "../support/processes.ts";

test("an app with other people's styles and components installs and builds", async () => {
  await installApp("hosts", scratch("hosts"), tarball());
  await run(scratch("hosts"), "npm", "run", "build");
});
