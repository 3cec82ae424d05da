import { renameSync } from "node:fs";
import { join } from "node:path";
import { test } from "@playwright/test";
import { CHECKOUT, scratch, tarball } from "../support/folders.ts";
import { run } from "../support/processes.ts";

test("the package builds and packs", async () => {
  const folder = join(CHECKOUT, "packages/react-swiftui-toolbar");
  const output = await run(folder, "npm", "pack", "--pack-destination", scratch());
  renameSync(scratch(/^\S+\.tgz$/m.exec(output)![0]), tarball());
});
