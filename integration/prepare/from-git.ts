import { cpSync, existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { test } from "@playwright/test";
import { installViteApps } from "../support/apps.ts";
import { CHECKOUT, scratch } from "../support/folders.ts";
import { run } from "../support/processes.ts";

/** Commits the work tree to a repository of its own, so that uncommitted changes are tested too. */
async function commitSnapshot(repository: string): Promise<string> {
  rmSync(repository, { recursive: true, force: true });
  const listed = await run(CHECKOUT, "git", "ls-files", "-zco", "--exclude-standard");
  for (const file of listed.split("\0").filter(Boolean)) {
    if (existsSync(join(CHECKOUT, file))) cpSync(join(CHECKOUT, file), join(repository, file));
  }
  const settings = ["user.name=Test", "user.email=test@example.com", "commit.gpgSign=false"];
  const git = (...args: string[]): Promise<string> =>
    run(repository, "git", ...settings.flatMap((setting) => ["-c", setting]), ...args);
  await git("init");
  await git("add", "--all");
  await git("commit", "--message", "Snapshot");
  return (await git("rev-parse", "HEAD")).trim();
}

test("a git URL installs into a Vite app", async () => {
  const repository = scratch("repository");
  const commit = await commitSnapshot(repository);
  await installViteApps("git", `git+${pathToFileURL(repository)}#${commit}`);
});
