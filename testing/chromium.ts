import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { LaunchOptions } from "playwright";

// The shell comes first: a whole browser loads its own interface anew for each test.
const COMMANDS = [
  "chromium-headless-shell",
  "google-chrome",
  "google-chrome-stable",
  "chromium",
  "chromium-browser",
];
const APPLICATIONS = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Google\\Chrome\\Application\\chrome.exe",
];

function installedChromium(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  return [...onPath, ...APPLICATIONS].find((path) => existsSync(path));
}

/** The Chromium from npm, which uses none of the system's fonts or libraries. */
export async function packagedChromium(): Promise<LaunchOptions> {
  if (process.platform !== "linux" || process.arch !== "x64") {
    throw new Error(
      "The tests found no Chrome or Chromium, and the packaged one runs only on Linux x64. " +
        "Install Chrome, or set CHROME_PATH to its executable.",
    );
  }
  const folder = fileURLToPath(new URL("../node_modules/.cache/chromium", import.meta.url));
  mkdirSync(folder, { recursive: true });

  // The package unpacks into TMPDIR, and brings its system libraries only when it sees Lambda.
  const overrides = { TMPDIR: folder, AWS_EXECUTION_ENV: "AWS_Lambda_nodejs20.x" };
  const original = { ...process.env };
  Object.assign(process.env, overrides);
  const executablePath = await (await import("@sparticuz/chromium")).default.executablePath();
  for (const name of Object.keys(process.env)) {
    if (!(name in original)) Reflect.deleteProperty(process.env, name);
  }
  Object.assign(process.env, original);

  const fonts = join(folder, "fonts");
  writeFileSync(
    join(fonts, "fonts.conf"),
    `<fontconfig><dir>${fonts}</dir><cachedir>${folder}/font-cache</cachedir></fontconfig>`,
  );
  const env = { ...original, LD_LIBRARY_PATH: `${folder}/al2023/lib`, FONTCONFIG_PATH: fonts };
  return { executablePath, env };
}

/**
 * How to launch `CHROME_PATH`, else an installed Chrome or Chromium, else the one from npm.
 * `PACKAGED_CHROMIUM=1` chooses the one from npm, as on a machine with no browser.
 */
export async function chromiumLaunchOptions(): Promise<LaunchOptions> {
  const { PACKAGED_CHROMIUM, CHROME_PATH } = process.env;
  const executablePath = PACKAGED_CHROMIUM === "1" ? undefined : CHROME_PATH || installedChromium();
  const browser = executablePath ? { executablePath } : await packagedChromium();
  // Without a graphics card Chromium emulates one, which makes every blur several times slower.
  return { ...browser, args: ["--disable-gpu"] };
}
