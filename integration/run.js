// Proves the package in other people's apps. README.md, beside this file, lists the parts.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";

const here = import.meta.dirname;
const checkout = join(here, "..");

const args = process.argv.slice(2);
const firstOption = args.findIndex((arg) => arg.startsWith("-"));
const parts = firstOption < 0 ? args : args.slice(0, firstOption);
const playwrightOptions = args.slice(parts.length);

const keptFolder = process.env.INTEGRATION_DIR;
const folder = keptFolder || mkdtempSync(join(tmpdir(), "toolbar-integration-"));
mkdirSync(folder, { recursive: true });

const env = {
  ...process.env,
  INTEGRATION_DIR: realpathSync(folder),
  NEXT_TELEMETRY_DISABLED: "1",
  npm_config_audit: "false",
  npm_config_fund: "false",
};

/** Runs a command, and says whether it passed. */
function run(cwd, command, ...commandArgs) {
  return spawnSync(command, commandArgs, { cwd, env, stdio: "inherit" }).status === 0;
}

const playwright = join(checkout, "node_modules/.bin/playwright");
const projects = parts.map((part) => `--project=${part}`);
const hasPassed =
  (existsSync(playwright) || run(checkout, "npm", "run", "setup")) &&
  run(here, "npm", "install", "--ignore-scripts", "--no-package-lock") &&
  run(here, playwright, "test", ...projects, ...playwrightOptions);

if (!keptFolder) rmSync(folder, { recursive: true, force: true });
process.exitCode = hasPassed ? 0 : 1;
