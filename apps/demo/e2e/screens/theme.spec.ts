import { expect, test } from "../fixtures.js";
import { button } from "../helpers.js";
import { rows } from "./locators.js";

const BERRY = "rgb(184, 29, 99)";
const FOREST = "rgb(23, 112, 58)";

test.beforeEach(({ open }) => open("theme"));

test("the Close button takes the theme that is chosen in its sheet", async ({ page }) => {
  await button(page, "Settings").tap();
  const close = button(page.getByRole("dialog", { name: "Settings" }), "Close");
  await expect(close).toHaveCSS("color", BERRY);
  await page.getByRole("radio", { name: "Forest" }).check();
  await expect(close).toHaveCSS("color", FOREST);
  await close.tap();
  await expect(page.getByText("Forest theme").first()).toBeVisible();
});

test("the bar, an open menu and the page change in the same frame", async ({ page }) => {
  const inPage = await rows(page, "Mailboxes").locator("svg").first().elementHandle();
  const inBar = await button(page, "Theme").locator("svg").elementHandle();
  await button(page, "Theme").tap();
  const inMenu = await page
    .getByRole("menuitem", { name: "Next Theme" })
    .locator("svg")
    .first()
    .elementHandle();

  const frames = await page.evaluateHandle(
    (elements) => {
      const seen = new Set<string>();
      (function record() {
        seen.add(elements.map((element) => getComputedStyle(element!).color).join(" "));
        requestAnimationFrame(record);
      })();
      return seen;
    },
    [inPage, inBar, inMenu],
  );
  await page.keyboard.press("ControlOrMeta+e");

  await expect
    .poll(() => frames.evaluate((seen) => [...seen]))
    .toEqual([`${BERRY} ${BERRY} ${BERRY}`, `${FOREST} ${FOREST} ${FOREST}`]);
  await expect(page.getByRole("menuitemradio", { name: "Forest" })).toBeChecked();
});
