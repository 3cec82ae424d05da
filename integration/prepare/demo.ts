import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "@playwright/test";
import { CHECKOUT, INTEGRATION, scratch } from "../support/folders.ts";
import { run } from "../support/processes.ts";

/** WebDriver cannot run a script before a page's own, so these are written into the page. */
const HELPERS = {
  "testing-library.js": join(
    CHECKOUT,
    "node_modules/@testing-library/dom/dist/@testing-library/dom.umd.min.js",
  ),
  "in-page.js": join(INTEGRATION, "tests/engines/in-page.js"),
};

test("the demo builds", async () => {
  const options = ["--outDir", scratch("demo"), "--emptyOutDir"];
  await run(join(CHECKOUT, "apps/demo"), "npm", "run", "build", "--", ...options);

  for (const [name, source] of Object.entries(HELPERS)) cpSync(source, scratch("demo", name));
  const tags = Object.keys(HELPERS).map((name) => `<script src="${name}"></script>`);
  const index = scratch("demo", "index.html");
  writeFileSync(index, readFileSync(index, "utf8").replace("</head>", `${tags.join("")}</head>`));
});
