import { expect } from "@playwright/test";
import { testInEachEngine } from "./each-engine.ts";

const ACTIONS = "Edit,Move,Share,Copy,Tag,Copy Link,Remind Me,Notify,Print,Delete".split(",");

/** How far red and blue differ, on average, in the picture that was shared last. */
async function sharedColorfulness() {
  const bitmap = await createImageBitmap(window.shared.at(-1).files[0]);
  const context = document.createElement("canvas").getContext("2d");
  context.drawImage(bitmap, 0, 0, 100, 100);
  const { data } = context.getImageData(0, 0, 100, 100);
  let sum = 0;
  for (let at = 0; at < data.length; at += 4) sum += Math.abs(data[at] - data[at + 2]);
  return sum / 100 ** 2;
}

testInEachEngine({
  async photos(user) {
    await user.open("photos");
    await user.choose("Next photo");
    await user.choose("Edit description");
    await user.sees(() => document.activeElement === window.byRole("textbox")[0]).toBe(true);
    await user.look("sheet");
    await user.run(() => document.activeElement.select());
    await user.type("late summer");
    await user.choose("Save");
    await user.choose("Show description");
    await user.seesTexts("figcaption").toEqual(["late summer"]);

    await user.choose("Share");
    await user.sees(() => window.shared.length).toBe(1);
    expect(await user.run(sharedColorfulness)).toBeGreaterThan(10);
    await user.choose("Filters");
    await user.seesCount("dialog", "Filters").toBe(1);
    await user.look("filters");
    await user.choose("Mono");
    await user.choose("Share");
    await user.sees(() => window.shared.length).toBe(2);
    expect(await user.run(sharedColorfulness)).toBeLessThan(1);
  },

  async filter(user) {
    const numbers = () => user.seesTexts("[aria-label=Numbers] [role=listitem]");
    await user.open("filter");
    await user.choose("Toggle Filter");
    await numbers().toEqual([..."246"]);
    await user.look("expanded");
    await user.choose("Filtered by.*");
    await user.choose("Odd", "checkbox");
    await numbers().toEqual([..."123456"]);
    await user.choose("Even", "checkbox");
    await user.look("sheet");
    await user.choose("Dismiss");
    await user.seesCount("dialog").toBe(0);
    await numbers().toEqual([..."135"]);
    await user.choose("Toggle Filter");
    await numbers().toEqual([..."123456"]);
  },

  async notes(user) {
    const isEditing = () => user.sees(() => document.activeElement.localName === "textarea");
    await user.open("notes");
    await user.look("list");
    await user.choose("Compose");
    await isEditing().toBe(true);
    await user.type("marzipan");
    await user.choose("Checklist");
    await user.sees(() => document.activeElement.value).toBe("☐ marzipan");
    await user.choose("Favorite");
    await user.choose("Share");
    await user.sees(() => window.shared.map(({ text }) => text)).toEqual(["☐ marzipan"]);
    await user.look("editor");
    await user.choose("Done");
    await isEditing().toBe(false);
    await user.choose("Back");
    await user.seesCount("heading", "Notes").toBe(1);
    expect(await user.run(() => window.logged)).toEqual([]);

    await user.open("notes");
    await user.choose("Search", "searchbox");
    await user.type("marzi");
    await user
      .seesTexts("[aria-label=Notes] [role=listitem]")
      .toEqual([expect.stringMatching(/marzipan/)]);
  },

  async overflow(user) {
    await user.open("overflow");
    await user.choose("More");
    await user.seesCount("menu").toBe(1);
    await user.look("menu");
    await user
      .sees(
        (names) =>
          [...window.byRole("button", names), ...window.byRole("menuitem")].map((control) =>
            control.textContent.trim(),
          ),
        ACTIONS.join("|"),
      )
      .toEqual(ACTIONS);
    await user.choose("Print", "menuitem");
    await user.seesCount("alertdialog", "Print").toBe(1);
    await user.look("alert");
    await user.choose("OK");

    await user.sees(() => document.activeElement === window.byRole("button", "More")[0]).toBe(true);
    await user.press("ArrowDown");
    await user.sees(() => document.activeElement.role).toBe("menuitem");
    await user.press("Escape");
    await user.seesCount("menu").toBe(0);

    await user.resize(1500);
    await user.open("overflow?platform=mac&width=900&scheme=dark");
    await user.seesCount("button", ACTIONS.join("|")).toBe(ACTIONS.length);
    await user.seesCount("button", "More").toBe(0);
  },
});
