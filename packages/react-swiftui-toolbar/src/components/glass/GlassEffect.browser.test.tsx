import { expect, test } from "vitest";
import { page, userEvent } from "vitest/browser";
import { button, DOT, rectOf } from "../../../../../testing/bars.tsx";
import { render } from "../../../../../testing/render.tsx";
import { Button, GlassEffect, NavigationStack } from "../../index.js";

const styleOf = (text: string) => getComputedStyle(page.getByText(text).element());

test("a glass button shares the effect's glass, and a tint gets text that reads on it", () => {
  render(
    <NavigationStack>
      <GlassEffect>Plain</GlassEffect>
      <GlassEffect tint="yellow">Light</GlassEffect>
      <GlassEffect tint="navy">Dark</GlassEffect>
      <Button variant="glass" icon={DOT} labelStyle="iconOnly">
        Locate
      </Button>
    </NavigationStack>,
  );
  const { background, backdropFilter } = getComputedStyle(button("Locate").element());
  expect(backdropFilter).toContain("blur");
  expect(styleOf("Plain")).toMatchObject({ background, backdropFilter });
  expect(rectOf(button("Locate"))).toMatchObject({ width: 44, height: 44 });
  expect(styleOf("Light").background).not.toBe(background);
  expect(styleOf("Light").color).not.toBe(styleOf("Dark").color);
});

test("interactive glass swells while it is pressed", async () => {
  render(
    <GlassEffect asChild interactive>
      <button style={{ width: 100 }}>Locate</button>
    </GlassEffect>,
  );
  await userEvent.keyboard("{Tab}{Space>}");
  await expect.poll(() => rectOf(button("Locate")).width).toBeGreaterThan(104);
  await userEvent.keyboard("{/Space}");
  await expect.poll(() => rectOf(button("Locate")).width).toBe(100);
});
