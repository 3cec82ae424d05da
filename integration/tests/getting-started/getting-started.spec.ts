import { scratch } from "../../support/folders.ts";
import { serve, type Site } from "../../support/serve.ts";
import { button, expect, test } from "../../support/test.ts";

let site: Site;
test.beforeAll(async () => {
  site = await serve(scratch("getting-started/dist"), "spa");
});
test.afterAll(() => site?.stop());

test("a book is added, edited, found in the other tab and deleted", async ({ page }) => {
  const link = (name: string) => page.getByRole("link", { name });
  const title = page.getByRole("textbox", { name: "Title" });
  await page.goto(site.url);
  await button(page, "Add Book").tap();
  await title.fill("Emma");
  await button(page, "Done").tap();

  await link("Emma").tap();
  await button(page, "Favorite").tap();
  await button(page, "More").tap();
  await expect(page.getByRole("menuitem", { name: "Share" })).toBeVisible();
  await page.keyboard.press("Escape");
  await button(page, "Edit").tap();
  await title.fill("Sanditon");
  await title.press("Enter");
  await expect(page.getByRole("heading")).toHaveText("Sanditon");

  await link("Favorites").tap();
  await expect(page.getByRole("listitem")).toHaveText([/Middlemarch/, /Sanditon/]);
  await link("Sanditon").tap();
  await button(page, "Back").tap();
  await link("Sanditon").press("Delete");
  await expect(page.getByRole("listitem")).toHaveText([/Middlemarch/]);
});

test("a search stays in its own tab", async ({ page }) => {
  await page.goto(site.url);
  await page.getByRole("searchbox").fill("moby");
  await expect(page.getByRole("listitem")).toHaveText([/Moby-Dick/]);
  await page.getByRole("link", { name: "Favorites" }).tap();
  await expect(page.getByRole("listitem")).toHaveText([/Middlemarch/]);
});

test("on a page opened by its address, Back closes the sheet and then leads to the list", async ({
  page,
}) => {
  await page.goto(`${site.url}/favorites/1`);
  await button(page, "Edit").tap();
  await expect(page.getByRole("dialog", { name: "Edit Book" })).toBeVisible();
  await page.goBack();
  await expect(page.getByRole("dialog")).toBeHidden();
  await button(page, "Back").tap();
  await expect(page).toHaveURL(`${site.url}/favorites`);
});
