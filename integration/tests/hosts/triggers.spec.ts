import { atRest, expect, hostsTest as test } from "../../support/test.ts";

const TRIGGERS = [
  "Radix menu",
  "Radix menu around Button",
  "Radix menu inside Button",
  "Radix popover",
  "Radix select",
  "MUI menu",
  "MUI select",
  "React Aria menu",
  "React Aria select",
];

for (const trigger of TRIGGERS) {
  for (const place of ["crowded bar", "menu", "overflow menu", "folded group"]) {
    test(`a ${trigger} in a ${place} opens by the bar`, async ({ page }) => {
      await page.goto(`/?${new URLSearchParams({ page: "Triggers", trigger, place })}`);
      const bar = page.locator("[data-bar=top]");
      const inBar = bar.getByText("Trigger").filter({ visible: true });
      const menuButton = bar.getByRole("button", { name: /^(More|Actions)$/ });
      await expect(inBar.or(menuButton).first()).toBeVisible();

      const staysInBar = await inBar.isVisible();
      const opener = staysInBar ? inBar : menuButton;
      const from = (await opener.boundingBox())!;
      await opener.click();
      if (!staysInBar) await page.getByRole("menuitem", { name: /Trigger|Kind/ }).click();

      const choice = page
        .locator("[role=menuitem],[role=option],[role=dialog] button")
        .filter({ hasText: "Choice", visible: true });
      await expect(choice).toBeVisible();
      await atRest(page);
      const to = (await choice.boundingBox())!;
      expect(Math.abs(to.x - from.x)).toBeLessThan(100);
      expect(to.y - from.y).toBeGreaterThan(from.height / 2);
      expect(to.y - from.y).toBeLessThan(100);

      await page.keyboard.press("Escape");
      await expect(choice).toBeHidden();
      await expect(bar.locator(":focus")).toBeVisible();
    });
  }
}
