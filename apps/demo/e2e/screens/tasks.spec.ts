import { expect, test } from "../fixtures.js";
import { button } from "../helpers.js";
import { bar, rows } from "./locators.js";

test.beforeEach(({ open }) => open("tasks"));

test("the keyboard bar adds a task and keeps the focus in the field", async ({ page }) => {
  const field = page.getByRole("textbox", { name: "New Task" });
  await expect(button(page, "Add Task")).toBeHidden();
  await field.tap();
  await expect(button(page, "Add Task")).toBeDisabled();

  await page.keyboard.type("Feed the cat");
  await button(bar(page, "keyboard"), "Add Task").tap();
  await expect(rows(page, "Tasks").first()).toHaveText("Feed the cat");
  await expect(bar(page, "bottom")).toHaveText("6 Tasks");
  await expect(field).toBeFocused();
  await expect(field).toBeEmpty();
});

test("the toggle filters, and Edit reveals delete controls", async ({ page }) => {
  await button(page, "Hide Completed").tap();
  await expect(bar(page, "bottom")).toHaveText("3 Tasks");

  await expect(page.getByRole("button", { name: "Delete" })).toHaveCount(0);
  await button(page, "Edit").tap();
  await button(page, "Delete Book the night train").tap();
  await expect(bar(page, "bottom")).toHaveText("2 Tasks");
  await button(page, "Done").tap();
  await expect(page.getByRole("button", { name: "Delete" })).toHaveCount(0);

  await button(page, "Edit").tap();
  for (const left of ["1 Task", "0 Tasks"]) {
    await button(page, /^Delete/)
      .last()
      .tap();
    await expect(bar(page, "bottom")).toHaveText(left);
  }
  await button(page, "Done").tap();
  await expect(button(page, "Edit")).toBeDisabled();
});
