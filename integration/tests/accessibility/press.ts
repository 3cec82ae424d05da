import type { Locator, Page } from "@playwright/test";
import { atRest, expect, scriptsLoaded } from "../../support/test.ts";
import { MENU_OF, ON_TABLET } from "./states.ts";

const TABLET = { width: 820, height: 700 };
const ROLES = ["button", "link", "menuitem", "tab", "checkbox", "searchbox", "textbox"] as const;
/** Rows of a long list are all alike, and an audit takes seconds over hundreds. */
const SHORT_LISTS = ":is(li, [role=listitem]):nth-child(n + 20) { display: none !important }";

const INPUTS = {
  touch: (control: Locator, opensMenu: boolean) =>
    opensMenu ? control.click({ button: "right" }) : control.tap(),
  async keyboard(control: Locator, opensMenu: boolean) {
    const key = (await control.getAttribute("role")) === "checkbox" ? "Space" : "Enter";
    await control.press(opensMenu ? "Shift+F10" : key);
  },
};

/** Takes a screen that has just opened to one of the states in `states.ts`. A field gets an "e". */
export async function pressInTurn(page: Page, presses: string[], input: keyof typeof INPUTS) {
  if (presses.includes(ON_TABLET)) await page.setViewportSize(TABLET);
  await page.addStyleTag({ content: SHORT_LISTS });
  // Until the code for menus and sheets is there, a press shows nothing yet.
  await scriptsLoaded(page);

  for (const press of presses.filter((each) => each !== ON_TABLET)) {
    const name = RegExp(`^${press.replace(MENU_OF, "")}`);
    const control = ROLES.map((role) => page.getByRole(role, { name }))
      .reduce((a, b) => a.or(b))
      .first();
    const before = await page.locator("body").ariaSnapshot();
    if (await control.evaluate(({ localName }) => localName === "input")) await control.fill("e");
    else await INPUTS[input](control, press.startsWith(MENU_OF));
    await expect.poll(() => page.locator("body").ariaSnapshot(), press).not.toBe(before);
    await scriptsLoaded(page);
    await atRest(page);
  }
}
