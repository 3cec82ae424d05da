import { readFileSync } from "node:fs";
import { example } from "../../support/examples.ts";
import { run } from "../../support/processes.ts";
import { expect, test } from "../../support/test.ts";

const RENDERERS: Record<string, (path: string) => Promise<string>> = {
  "React Router": (path) => run(example("react-router"), "node", "server/server.js", path),
  "TanStack Router": (path) => run(example("tanstack-router"), "node", "server/server.js", path),
  Next: async (path) => readFileSync(example(`next/.next/server/app${path}.html`), "utf8"),
};

test.use({ javaScriptEnabled: false });

for (const [name, render] of Object.entries(RENDERERS)) {
  test(`${name}: the server's HTML has the page's title, and Back unless it is a root`, async ({
    page,
  }) => {
    // Its scripts and styles have no server here.
    const show = async (path: string) =>
      page.setContent((await render(path)).replace(/<link.*?>/g, ""));
    const back = page.locator("button[aria-label=Back]");
    await show("/books/15");
    await expect(page.getByRole("heading", { level: 1 }).first()).toHaveText("Heidi");
    await expect(back).toHaveCount(1);
    await show("/about");
    await expect(page.getByRole("heading", { level: 1 }).first()).toHaveText("About");
    await expect(back).toHaveCount(0);
  });
}
