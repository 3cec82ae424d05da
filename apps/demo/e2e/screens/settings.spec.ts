import { expect, test } from "../fixtures.js";
import { button } from "../helpers.js";

test("Save validates, then keeps every kind of value, and Discard returns to them", async ({
  page,
  open,
}) => {
  await open("settings");
  const email = page.getByRole("textbox", { name: "Email" });
  const notifications = page.getByRole("switch", { name: "Notifications" });
  const miles = page.getByRole("radio", { name: "Miles" });
  const card = page.locator("form").getByRole("status").first();
  await email.fill("fell");
  await notifications.uncheck();
  await miles.check();
  await button(page, "Save").tap();
  await expect(email).toBeFocused();
  await expect(email).toHaveAccessibleDescription(/Enter an address/);
  await expect(card).toContainText("wren@example.com");

  await email.fill("fell@example.com");
  await button(page, "Save").tap();
  await expect(card).toContainText("fell@example.com");
  await expect(notifications).not.toBeChecked();
  await expect(miles).toBeChecked();

  await email.fill("");
  await notifications.check();
  await button(page, "Discard Changes").tap();
  await expect(email).toHaveValue("fell@example.com");
  await expect(notifications).not.toBeChecked();
});
