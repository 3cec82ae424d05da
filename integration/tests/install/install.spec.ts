import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { SOURCES, viteApp } from "../../support/apps.ts";
import { run } from "../../support/processes.ts";
import { serve, type Site } from "../../support/serve.ts";
import { button, expect, test } from "../../support/test.ts";

/** The source files that went into the scripts at these addresses. */
function sourcesOf(site: string, urls: string[]): string[] {
  const maps = urls.map((url) => join(site, `${new URL(url).pathname}.map`)).filter(existsSync);
  return maps.flatMap((map) => JSON.parse(readFileSync(map, "utf8")).sources);
}

for (const source of SOURCES) {
  for (const react of [18, 19] as const) {
    test.describe(`from ${source}, on React ${react}`, () => {
      const app = () => viteApp(source, react);
      let site: Site;

      test.beforeAll(async () => {
        expect(await run(app(), "npm", "run", "build")).not.toMatch(/warn/i);
        site = await serve(join(app(), "dist/index"));
      });
      test.afterAll(() => site?.stop());

      test("it type-checks, the library's own declarations too", async () => {
        await run(app(), "npm", "run", "typecheck");
      });

      test("it has no router installed", () => {
        const routers = ["react-router", "@tanstack/react-router", "next"];
        expect(routers.filter((name) => existsSync(join(app(), "node_modules", name)))).toEqual([]);
      });

      test("it loads and renders in plain Node", async () => {
        expect(await run(app(), "node", "render.js")).toMatch(/^<div.*<h1.*>Inbox<.*<\/div>$/s);
      });

      test("bars, menus, a sheet and a pushed screen work in a browser", async ({ page }) => {
        await page.goto(site.url);
        await expect(page.locator("html")).toHaveAttribute("data-react", RegExp(`^${react}\\.`));
        await button(page, "Compose").tap();
        await expect(page.getByRole("textbox", { name: "Subject" })).toBeFocused();
        await page.keyboard.type("Lunch");
        await button(page, "Send").tap();
        await button(page, "View").tap();
        await page.getByRole("menuitemcheckbox", { name: "Sort by Subject" }).tap();
        await expect(page.getByRole("listitem")).toHaveText(["Invoice", "Lunch", "Tickets"]);

        await page.getByText("Lunch").tap();
        await expect(page.getByRole("heading")).toHaveText("Lunch");
        await button(page, "Back").tap();
        await button(page, "More").tap();
        await page.getByRole("menuitem", { name: "Empty Inbox" }).tap();
        await button(page, "Delete All").tap();
        await expect(page.getByText("0 messages")).toBeVisible();
      });

      // What is installed is the same from either source, so the rest needs only one.
      if (source === "git") return;

      test("the app's own jsdom tests pass, and log nothing", async () => {
        const output = await run(
          app(),
          "npm",
          "test",
          "--",
          "--reporter=default",
          "--silent=false",
        );
        expect(output).toMatch(/Tests {2}\d+ passed/);
        expect(output).not.toMatch(/^std(err|out) \||Not implemented/m);
      });

      if (react === 18) return;

      test("the built styles follow the page's colour scheme", async ({ page }) => {
        await page.emulateMedia({ colorScheme: "dark" });
        await page.goto(site.url);
        const stack = page.locator("[data-navigation-stack]");
        await expect(stack).toHaveCSS("background-color", "rgb(255, 255, 255)");
        await page.addStyleTag({ content: ":root { color-scheme: light dark }" });
        await expect(stack).toHaveCSS("background-color", "rgb(0, 0, 0)");
        await button(page, "View").tap();
        await expect(page.getByRole("menu")).toHaveCSS("color", "rgb(245, 245, 247)");
      });

      test("the built styles keep their blur, and follow the page's direction", async ({
        page,
      }) => {
        await page.goto(site.url);
        const capsule = page.locator("[data-capsule]").first();
        await expect(capsule).toHaveCSS("backdrop-filter", /blur/);
        await page.locator("html").evaluate((html) => html.setAttribute("dir", "rtl"));
        await page.getByText("Invoice").tap();
        await expect(button(page, "Back").locator("svg")).toHaveCSS("scale", "-1 1");
        await expect.poll(async () => (await button(page, "Back").boundingBox())!.x).toBe(330);
      });

      test("a page with only bars loads no menu, dialog, spring or icon", async ({ page }) => {
        await run(app(), "npm", "run", "build", "--", "--mode", "bars");
        const folder = join(app(), "dist/bars");
        const bars = await serve(folder);
        const urls: string[] = [];
        page.on("request", (request) => urls.push(request.url()));
        await page.goto(`${bars.url}/bars.html`, { waitUntil: "networkidle" });
        await expect(button(page, "Compose")).toBeVisible();
        await bars.stop();

        const loaded = sourcesOf(folder, urls);
        const named = (pattern: RegExp) => loaded.filter((file) => pattern.test(file));
        expect(named(/react-swiftui-toolbar\/.*\/Button\.(js|tsx)$/)).toHaveLength(1);
        expect(named(/react-(dropdown-menu|menu|dialog|popover)|sample-spring/)).toEqual([]);
        expect(named(/\/(symbols|search|presentation|split-view|filter-toggle)\//)).toEqual([]);
        expect(named(/\/(Picker|ShareLink|ProgressView)\./)).toEqual([]);
      });
    });
  }
}
