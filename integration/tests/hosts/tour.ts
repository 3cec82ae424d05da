import type { FrameLocator, Locator, Page } from "@playwright/test";
import { button, expect } from "../../support/test.ts";

type Scope = Page | FrameLocator | Locator;

/** Opens and closes everything in the `Library` screen, and calls `visit` at each stop. */
export async function tour(
  page: Page,
  scope: Scope,
  visit: (stop: string) => Promise<unknown> = async () => {},
): Promise<void> {
  const press = (name: string) => button(scope as Page, name).click();
  async function stopAt(name: string, shown: Locator, leave: () => Promise<void>) {
    await expect(shown, name).toBeVisible();
    await visit(name);
    await leave();
    await expect(shown, name).toBeHidden();
  }
  const escape = () => page.keyboard.press("Escape");

  await expect(scope.getByRole("heading", { name: "Library" })).toBeVisible();
  await visit("bars");

  await press("View");
  await stopAt("menu", scope.getByRole("menu"), () =>
    scope.getByRole("menuitem", { name: "Add Book" }).click(),
  );
  await expect(scope.getByRole("button", { name: /^Add/ })).toContainText("2");

  await press("More");
  await stopAt("More", scope.getByRole("menu"), escape);
  await expect(button(scope as Page, "More")).toBeFocused();

  await press("Sheet");
  await stopAt("sheet", scope.getByRole("dialog", { name: "Details" }), () => press("Save"));
  await expect(button(scope as Page, "Sheet")).toBeFocused();

  await press("Popover");
  await stopAt("popover", scope.getByRole("dialog", { name: "Details" }), escape);

  await press("Confirmation");
  await stopAt("confirmation", scope.getByRole("dialog", { name: "Remove?" }), () =>
    press("Remove"),
  );

  await press("Alert");
  await stopAt("alert", scope.getByRole("alertdialog"), () => press("OK"));

  await press("More");
  await scope.getByRole("menuitem", { name: "Customize Toolbar…" }).click();
  await stopAt("customization", scope.getByRole("dialog", { name: "Customize Toolbar" }), () =>
    press("Done"),
  );

  await press("Push");
  await stopAt("pushed", scope.getByRole("heading", { name: "Details" }), () => press("Back"));

  await scope.locator("input[type=search]").first().click();
  await stopAt("search", scope.getByRole("option", { name: "Poetry" }), () =>
    scope.getByRole("option", { name: "Poetry" }).click(),
  );
}
