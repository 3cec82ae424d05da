import { expect } from "@playwright/test";
import { testInEachEngine } from "./each-engine.ts";

const currentTab = () =>
  window.byRole("tab").find((tab) => tab.getAttribute("aria-selected") === "true").textContent;
const SCROLLER = `[role=tabpanel]:not([inert]) [data-screen-content]`;

/** The space between the end of the last element that matches, and the start of another. */
function gapBetween(above: string, below: string) {
  const [upper, lower] = [above, below].map((selector) =>
    [...document.querySelectorAll(selector)].at(-1).getBoundingClientRect(),
  );
  return lower.top - upper.bottom;
}

testInEachEngine({
  async tabs(user) {
    await user.open("tabs");
    await user.look("songs");
    await user.choose("Albums", "tab");
    await user.choose("Night Bus.*");
    await user.choose("Depot.*");
    await user.seesTexts("[aria-label='Now playing'] b").toEqual(["Depot"]);

    await user.choose("Recent", "tab");
    await user.seesCount("heading", "Night Bus").toBe(0);
    await user.seesCount("button", "Depot.*").toBe(1);
    await user.choose("Albums", "tab");
    await user.seesCount("heading", "Night Bus").toBe(1);
    await user.choose("Albums", "tab");
    await user.seesCount("heading", "Albums").toBe(1);

    await user.dragBy([-80, 0], "Albums", "tab");
    await user.sees(currentTab).toBe("Songs");

    await user.choose("Search", "tab");
    await user.choose("Songs and artists", "searchbox");
    await user.type("kelp");
    await user.seesCount("button", ".*Marrow Lane").toBe(1);
    await user.look("search");
  },

  async "a tab bar that minimizes"(user) {
    const gapUnderPlayer = () =>
      user.sees(gapBetween, "[aria-label='Now playing']", "[data-bar=tab]");
    await user.open("tabs");
    await gapUnderPlayer().toBeGreaterThan(0);
    await expect(async () => {
      await user.run((selector) => document.querySelector(selector).scrollBy(0, 100), SCROLLER);
      expect(
        await user.run(gapBetween, "[aria-label='Now playing']", "[data-bar=tab]"),
      ).toBeLessThan(-30);
    }).toPass();
    await user.look("minimized");
    await user.choose("Songs", "tab");
    await gapUnderPlayer().toBeGreaterThan(0);
  },

  async "an app's own bars, and an inspector"(user) {
    await user.open("chat");
    await user.choose("Gear");
    await user.choose("Message", "textbox");
    await user.type("Poles");
    await user.press("Shift", "Enter");
    await user.type("Map");
    await user.choose("All");
    await user.look("composer");
    await user
      .sees(gapBetween, "[role=log] p", "[data-safe-area-bar=bottom]")
      .toBeGreaterThanOrEqual(0);
    await user.choose("Send");
    await user.seesTexts("[role=log] > :last-child p").toEqual(["Poles\nMap"]);

    await user.choose("Details");
    await user.seesCount("dialog", "Details").toBe(1);
    await user.look("sheet");
    await user.resize(850);
    await user.seesCount("complementary", "Details").toBe(1);
    await user.seesCount("dialog").toBe(0);
    await user.look("column");
    await user.choose("Close");
    await user.seesCount("complementary", "Details").toBe(0);
  },
});
