import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { INTEGRATION, scratch } from "../../support/folders.ts";
import { expect, hostsTest as test } from "../../support/test.ts";
import { tour } from "./tour.ts";

/** A zero-width space. Locators ignore it, so the tour finds a "translated" button by its English. */
const MARK = "\u200b";

async function markedLabels(): Promise<Record<string, string>> {
  const folder = scratch(
    "hosts/node_modules/react-swiftui-toolbar/dist/foundation/settings/labels",
  );
  const files = readdirSync(folder).filter((file) => file.endsWith(".js"));
  const modules = await Promise.all(files.map((file) => import(join(folder, file))));
  const english = modules.flatMap(Object.values).flatMap(Object.entries);
  return Object.fromEntries(english.map(([key, words]) => [key, words + MARK]));
}

/** Whatever is shown or spoken. */
function allWords(): string[] {
  const attributes = /^(aria-(label|description|valuetext|roledescription)|title|placeholder|alt)$/;
  return [...document.querySelectorAll("body *")].flatMap((element) => [
    ...[...element.childNodes].filter((child) => child instanceof Text).map(({ data }) => data),
    ...[...element.attributes]
      .filter(({ name }) => attributes.test(name))
      .map(({ value }) => value),
  ]);
}

for (const width of [390, 1024]) {
  test(`each word is the app's own or comes from \`labels\`, at ${width} px`, async ({ page }) => {
    const appSource = readFileSync(join(INTEGRATION, "apps/hosts/src/Library.tsx"), "utf8");
    const isTheApps = (words: string) =>
      RegExp(`[">]\\s*${words.replace(/\W/g, "\\$&")}\\s*["<]`).test(appSource);
    const labels = JSON.stringify(await markedLabels());
    await page.setViewportSize({ width, height: 844 });
    await page.goto(`/?${new URLSearchParams({ page: "Plain", labels })}`);

    const seen = new Set<string>();
    await tour(page, page, async () => {
      for (const words of await page.evaluate(allWords)) seen.add(words.trim());
    });
    expect(seen).toContain(`Back${MARK}`);
    const untranslated = [...seen].filter(
      (words) => /[a-z]{2}/i.test(words) && !words.includes(MARK) && !isTheApps(words),
    );
    expect(untranslated).toEqual([]);
  });
}
