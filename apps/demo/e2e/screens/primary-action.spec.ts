import { DESKTOP, expect, test } from "../fixtures.js";
import { button } from "../helpers.js";
import { centreOf } from "./locators.js";

test.use(DESKTOP);

test("adaptive shows all three items, and strict only the first", async ({
  page,
  open,
  allowConsole,
}) => {
  allowConsole(/strict/);
  await open("primary-action?width=800");
  const adaptive = page.getByRole("region", { name: "Adaptive rules" });
  const strict = page.getByRole("region", { name: "Strict rules" });
  await expect(adaptive.getByRole("button")).toHaveCount(3);
  await expect(strict.getByRole("button")).toHaveCount(1);
  expect((await centreOf(strict)).y).toBe((await centreOf(adaptive)).y);

  await button(strict, "Get Mail").click();
  await expect(strict.getByRole("listitem")).toHaveCount(4);
  await expect(adaptive.getByRole("listitem")).toHaveCount(3);
});
