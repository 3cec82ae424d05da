import { testInEachEngine } from "./each-engine.ts";

/** Drops a picture and a text file on the page. No driver can drag files in from outside. */
async function dropFiles() {
  const canvas = document.createElement("canvas");
  const blob = await new Promise((resolve) => canvas.toBlob(resolve));
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File(["eggs, milk"], "list.jpg"));
  dataTransfer.items.add(new File([blob], "blank.png"));
  const drop = new Event("drop", { bubbles: true, cancelable: true });
  window.byRole("list", "Photos")[0].dispatchEvent(Object.assign(drop, { dataTransfer }));
}

testInEachEngine({
  async "the photo library"(user) {
    await user.open("library");
    await user.choose("Citrus slices");
    await user.choose("Favorite");
    await user.dragBy([-150, 0], "Citrus slices", "img");
    await user.seesCount("heading", "Two dogs").toBe(1);
    await user.look("viewer");
    await user.run(() => history.back());
    await user.sees(() => document.activeElement.ariaLabel).toBe("Two dogs");

    await user.choose("Select");
    await user.choose("Two dogs", "checkbox");
    await user.choose("Citrus slices, favorite", "checkbox");
    await user.choose("Delete");
    await user.choose("Delete 2 Photos");
    await user.seesCount("dialog").toBe(0);
    await user.run(dropFiles);
    await user.seesCount("alertdialog", "Could not add 1 file").toBe(1);
    await user.choose("OK");

    await user.open("library");
    await user.seesCount("button", "blank").toBe(1);
    await user.choose("Albums", "tab");
    await user.choose("Recently Deleted 2 Photos");
    await user.rightClick("Two dogs");
    await user.choose("Recover", "menuitem");
    await user.choose("Search", "tab");
    await user.choose("Names and descriptions|Search", "searchbox");
    await user.type("walk");
    await user.seesTexts("[data-tab=search] [role=status]").toContain("1 Photo");
    await user.seesCount("button", "Two dogs").toBe(1);
  },
});
