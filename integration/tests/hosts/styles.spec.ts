import type { Page } from "@playwright/test";
import { atRest, button, expect, hostsTest as test } from "../../support/test.ts";
import { tour } from "./tour.ts";

/** One line for each element that shows: its box, and the styles that decide how it looks. */
function describeLook(): string[] {
  const ofText = "color font letter-spacing text-decoration-line text-transform".split(" ");
  const ofBoxes = "background-color box-shadow opacity".split(" ");
  return [...document.querySelectorAll("body *")].flatMap((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    if (!element.checkVisibility({ visibilityProperty: true }) || width * height <= 1) return [];
    const style = getComputedStyle(element);
    const hasText = [...element.childNodes].some((child) => child instanceof Text);
    const names = [...ofBoxes, ...(hasText || element.matches("input, svg") ? ofText : [])];
    if (style.backgroundColor !== "rgba(0, 0, 0, 0)") names.push("border-radius");
    const box = [x, y, width, height].map((length) => length.toFixed(1));
    const values = names.map((name) => `${name}: ${style.getPropertyValue(name)}`);
    return `${element.localName}.${element.getAttribute("class")} ${box} ${values.join("; ")}`;
  });
}

async function looksUnder(page: Page, styles: string): Promise<Record<string, string[]>> {
  const looks = {};
  async function note(stop: string) {
    await page.mouse.move(1, 400);
    await atRest(page);
    // What has animated out is removed a moment after its animation ends.
    await expect
      .poll(async () => {
        const last = looks[stop];
        looks[stop] = await page.evaluate(describeLook);
        return String(last) === String(looks[stop]);
      })
      .toBe(true);
  }
  await page.goto(`/?page=Plain&styles=${styles}`);
  await tour(page, page, note);

  await page.goto(`/?page=Look&styles=${styles}`, { waitUntil: "networkidle" });
  await button(page, "Add").click();
  await expect(page.getByRole("dialog")).toBeVisible();
  await note("tabs, a list and a form");
  return looks;
}

for (const width of [390, 1024]) {
  test(`it looks the same under Tailwind and Bootstrap, at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 844 });
    const alone = await looksUnder(page, "library");
    expect(alone.bars.length).toBeGreaterThan(20);
    // The reset comes last, where it wins each tie.
    for (const styles of ["library,tailwind", "library,bootstrap"]) {
      const looks = await looksUnder(page, styles);
      for (const stop of Object.keys(alone)) {
        expect.soft(looks[stop], `${stop} under ${styles}`).toEqual(alone[stop]);
      }
    }
  });
}

test("it changes no style outside itself, even with a sheet open", async ({ page }) => {
  await page.setViewportSize({ width: 1200, height: 800 });
  const outside = () =>
    page
      .locator("html, body, aside, aside *")
      .evaluateAll((elements) =>
        elements.flatMap((element) =>
          [...element.computedStyleMap()].map(
            ([name, value]) => `${element.localName} ${name}: ${value}`,
          ),
        ),
      );
  await page.goto("/?page=Beside");
  await button(page.getByRole("region", { name: "First" }), "Sheet").click();
  await expect(page.getByRole("dialog")).toBeVisible();
  const withLibrary = await outside();

  await page.goto("/?page=Beside&styles=");
  await expect(page.getByRole("heading", { name: "Outside" })).toBeVisible();
  // Unstyled, the stacks would make the page taller.
  await page.addStyleTag({ content: "section { overflow: hidden }" });
  expect(withLibrary.sort()).toEqual((await outside()).sort());
});
