import { StrictMode, useState } from "react";
import { beforeAll, expect, test } from "vitest";
import { page, userEvent } from "vitest/browser";
import { button, rectOf } from "../../../../../testing/bars.tsx";
import { render } from "../../../../../testing/render.tsx";
import { skipAnimations } from "../../../../../testing/skip-animations.ts";
import {
  Button,
  Inspector,
  NavigationStack,
  NavigationTitle,
  preloadOverlays,
  ToolbarItem,
  useDismiss,
} from "../../index.js";

beforeAll(preloadOverlays);

function Details() {
  return (
    <>
      <NavigationTitle>Details</NavigationTitle>
      <ToolbarItem placement="topBarTrailing">
        <Button buttonRole="close" onClick={useDismiss()} />
      </ToolbarItem>
      <input aria-label="Caption" style={{ marginBlock: "200px 2000px" }} />
    </>
  );
}

function Photo({ dir }: { dir?: "rtl" }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <StrictMode>
      <NavigationStack dir={dir}>
        <ToolbarItem placement="topBarTrailing">
          <Button onClick={() => setOpen(!isOpen)}>Info</Button>
        </ToolbarItem>
        <Inspector open={isOpen} onOpenChange={setOpen}>
          <Details />
        </Inspector>
      </NavigationStack>
    </StrictMode>
  );
}

const column = page.getByRole("complementary", { name: "Details" });
const sheet = page.getByRole("dialog", { name: "Details" });
const caption = page.getByLabelText("Caption");
const scroller = () => caption.element().closest("[data-screen-content]")!;

test("its screen fills its sheet, which closes on Escape, and the next opening starts afresh", async () => {
  render(<Photo />);
  await button("Info").click();
  await skipAnimations();
  expect(scroller().clientHeight).toBe(rectOf(sheet).height);
  await caption.fill("Bridge");
  await userEvent.keyboard("{Escape}");
  await expect.element(caption).not.toBeInTheDocument();
  await button("Info").click();
  await expect.element(caption).toHaveValue("");
});

test("it is a column, then a sheet, and keeps its text, focus and scroll position", async () => {
  await page.viewport(1000, 700);
  render(<Photo />);
  await button("Info").click();
  await skipAnimations();
  expect(rectOf(column)).toMatchObject({ left: 680, right: 1000, height: 700 });
  expect(rectOf(button("Info")).right).toBeLessThan(680);
  await caption.fill("Bridge");
  scroller().scrollTop = 100;

  for (const [width, surface] of [
    [390, sheet],
    [1000, column],
  ] as const) {
    await page.viewport(width, 700);
    await expect.element(surface.getByLabelText("Caption")).toHaveValue("Bridge");
    await expect.element(caption).toHaveFocus();
    expect(scroller().scrollTop).toBe(100);
  }

  await button("Close").click();
  await expect.element(button("Info")).toHaveFocus();
  await expect.element(caption).not.toBeInTheDocument();
  expect(rectOf("[data-screen]").width).toBe(1000);
});

test("beside a document that scrolls, the column stays in view and the bars make way", async () => {
  await page.viewport(1000, 700);
  render(
    <NavigationStack scroll="document">
      <NavigationTitle>Photo</NavigationTitle>
      <div style={{ height: 3000 }} />
      <Inspector open>
        <Details />
      </Inspector>
    </NavigationStack>,
  );
  await expect.element(column).toBeVisible();
  await skipAnimations();
  scrollTo(0, 900);
  expect(scroller().getBoundingClientRect()).toMatchObject({ top: 0, left: 680, height: 700 });
  expect(rectOf("[data-bar=top]")).toMatchObject({ top: 0, right: 680 });
});

test("right to left, the column is at the left", async () => {
  await page.viewport(1000, 700);
  render(<Photo dir="rtl" />);
  await button("Info").click();
  await skipAnimations();
  expect(rectOf(column)).toMatchObject({ left: 0, right: 320 });
});
