import { expect, test } from "../fixtures.js";
import { button } from "../helpers.js";

test("the composer grows without covering the last message, and sends", async ({ page, open }) => {
  await open("chat");
  const field = page.getByRole("textbox", { name: "Message" });
  const top = async () => (await field.boundingBox())!.y;
  const atRest = await top();
  await field.fill("Boots\nMap\nFlask");
  await expect.poll(top).toBeLessThan(atRest - 40);
  const last = page.getByText("See you at the stop.");
  await expect
    .poll(async () => {
      const { y, height } = (await last.boundingBox())!;
      return (await top()) - y - height;
    })
    .toBeGreaterThan(0);

  await button(page, "Send").tap();
  await expect(page.getByRole("log").getByText("Boots")).toBeInViewport();
  await expect(field).toBeFocused();

  await button(page, "Food").tap();
  await expect(last).toBeHidden();
});
