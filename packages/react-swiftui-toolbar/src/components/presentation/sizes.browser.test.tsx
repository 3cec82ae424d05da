import { useState, type ReactNode } from "react";
import { beforeAll, expect, test } from "vitest";
import { page } from "vitest/browser";
import { button, rectOf } from "../../../../../testing/bars.tsx";
import { nextFrame, render } from "../../../../../testing/render.tsx";
import { skipAnimations } from "../../../../../testing/skip-animations.ts";
import {
  Button,
  ConfirmationDialog,
  NavigationStack,
  NavigationTitle,
  preloadOverlays,
  Sheet,
  type Platform,
  type SheetProps,
} from "../../index.js";

beforeAll(preloadOverlays);

async function dialogAtRest() {
  await nextFrame();
  await skipAnimations();
  return rectOf(page.getByRole("dialog"));
}

const sheet = (platform: Platform, size: SheetProps["size"], height: number) => (
  <NavigationStack platform={platform}>
    <Sheet open size={size}>
      <NavigationTitle>Options</NavigationTitle>
      <div id="content" style={{ height }} />
    </Sheet>
  </NavigationStack>
);

test.each(["iphone", "ipad", "mac"] as const)(
  "a fitted sheet follows its content on %s, as far as there is space",
  async (platform) => {
    const { rerender } = render(sheet(platform, "fitted", 100));
    for (const height of [100, 300]) {
      rerender(sheet(platform, "fitted", height));
      await expect
        .poll(async () => Math.abs((await dialogAtRest()).bottom - rectOf("#content").bottom))
        .toBeLessThan(2);
    }
    rerender(sheet(platform, "fitted", 3000));
    await expect.poll(async () => (await dialogAtRest()).height).toBeGreaterThan(700);
    expect((await dialogAtRest()).top).toBeGreaterThan(0);
  },
);

test.each(["ipad", "mac"] as const)("a page is larger than a form on %s", async (platform) => {
  await page.viewport(1100, 900);
  const { rerender } = render(sheet(platform, "form", 100));
  const form = await dialogAtRest();
  rerender(sheet(platform, "page", 100));
  expect(await dialogAtRest()).toMatchObject({ width: 896, height: 852 });
  expect(form.width).toBeLessThan(600);
  expect(form.height).toBeLessThanOrEqual(720);
});

function Deletion({ height }: { height: number }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <NavigationStack>
      <Button style={{ height }} onClick={() => setOpen(true)}>
        Delete
      </Button>
      <ConfirmationDialog open={isOpen} onOpenChange={setOpen} title="Delete it?" />
    </NavigationStack>
  );
}

test("on iphone a confirmation opens at its control, or at the bottom if that leaves no space", async () => {
  const { unmount } = render(<Deletion height={40} />);
  await button("Delete").click();
  const { top, left } = await dialogAtRest();
  expect(top).toBe(48);
  // It grows from the control, though the screen's side keeps it from being centred there.
  const { transformOrigin } = getComputedStyle(document.querySelector("[data-form=popover]")!);
  const control = document.querySelector("[data-screen-content] button")!.getBoundingClientRect();
  expect(left + parseFloat(transformOrigin)).toBeCloseTo(control.x + control.width / 2, 0);
  unmount();

  render(<Deletion height={800} />);
  await button("Delete").click();
  expect((await dialogAtRest()).bottom).toBe(836);
});
