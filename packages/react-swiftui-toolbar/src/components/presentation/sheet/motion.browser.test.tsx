import { createRef, StrictMode } from "react";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { cdp, page } from "vitest/browser";
import { nextFrame, render } from "../../../../../../testing/render.tsx";
import { skipAnimations } from "../../../../../../testing/skip-animations.ts";
import { centerOf, touchAt } from "../../../../../../testing/touch.ts";
import {
  Button,
  NavigationStack,
  NavigationTitle,
  preloadOverlays,
  Sheet,
  Toolbar,
  ToolbarItem,
} from "../../../index.js";

beforeAll(preloadOverlays);

const sheet = () => document.querySelector("[role=dialog]");
const glass = () => sheet().firstElementChild;
const box = (element) => element.getBoundingClientRect();
const button = (name) => page.getByRole("button", { name, exact: true }).element();
const sourceRef = createRef();

function app(item, { placement, ...props } = {}) {
  return (
    <StrictMode>
      <NavigationStack>
        <Toolbar>
          <ToolbarItem placement={placement} transitionSource="globe">
            <Button ref={sourceRef}>Globe</Button>
          </ToolbarItem>
        </Toolbar>
        <Sheet item={item} detents={["medium"]} {...props}>
          {(name) => (
            <>
              <NavigationTitle>{name}</NavigationTitle>
              <input autoFocus />
            </>
          )}
        </Sheet>
      </NavigationStack>
    </StrictMode>
  );
}

/** Holds the motion at a part of its time. */
function holdAt(part) {
  for (const animation of document.getAnimations()) {
    animation.pause();
    animation.currentTime = animation.effect.getComputedTiming().endTime * part;
  }
}

function expectGlassAt(source) {
  for (const side of ["left", "top", "right", "bottom"]) {
    expect(Math.abs(box(glass())[side] - source[side])).toBeLessThan(2);
  }
}

test.each([
  ["an item", { zoomFrom: "globe" }, "Globe"],
  ["a ref", { zoomFrom: sourceRef }, "Globe"],
  ["More, for an item that is in it", { zoomFrom: "globe", placement: "secondaryAction" }, "More"],
])("it zooms out of %s, unstretched, and back into it", async (_, props, name) => {
  const { rerender } = render(app(null, props));
  const source = box(button(name));
  rerender(app("Cities", props));
  holdAt(0);
  expectGlassAt(source);
  holdAt(0.2);
  const { a, d } = new DOMMatrix(getComputedStyle(sheet()).transform);
  expect(a).toBeLessThan(0.9);
  expect(a).toBe(d);
  await skipAnimations();
  expect(box(glass())).toMatchObject({ x: 8, width: 374, bottom: 836 });

  rerender(app(null, props));
  holdAt(0.999);
  expectGlassAt(source);
  await skipAnimations();
  await expect.poll(sheet).toBeNull();
});

test("dragged down, a zoomed sheet shrinks towards its source, and leaves from where it is", async () => {
  const props = { zoomFrom: "globe" };
  const { rerender } = render(app("Cities", props));
  await skipAnimations();
  const { top } = box(sheet());
  const finger = await touchAt({ x: 100, y: top + 30 });
  await finger.moveTo({ x: 100, y: top + 180 }, { steps: 3 });
  const dragged = box(glass());
  expect(dragged.top).toBeCloseTo(top + 150, 0);
  expect(dragged.width).toBeLessThan(330);
  expect(centerOf(glass()).x).toBeGreaterThan(205);

  rerender(app(null, props));
  holdAt(0);
  expectGlassAt(dragged);
  await finger.lift();
});

test("it keeps its last content while it closes, and opens again from there, afresh", async () => {
  const { rerender } = render(app("First"));
  await skipAnimations();
  await page.getByRole("textbox").fill("draft");
  rerender(app(null));
  holdAt(0.2);
  const halfway = box(glass());
  expect(sheet()).toHaveTextContent("First");
  expect(page.getByRole("dialog").query()).toBeNull();

  rerender(app("Second"));
  holdAt(0);
  expectGlassAt(halfway);
  await skipAnimations();
  await expect.element(page.getByRole("dialog", { name: "Second" })).toBeVisible();
  await expect.element(page.getByRole("textbox")).toHaveValue("");
  await expect.element(page.getByRole("textbox")).toHaveFocus();
});

test("twenty changes a frame apart leave one sheet, and then a usable page", async () => {
  const props = { zoomFrom: "globe" };
  const { rerender } = render(app(null, props));
  for (let step = 1; step <= 20; step++) {
    rerender(app(step % 3 ? `Sheet ${step}` : null, props));
    await nextFrame();
  }
  await skipAnimations();
  expect(document.querySelectorAll("[role=dialog]")).toHaveLength(1);
  expect(box(glass())).toMatchObject({ x: 8, width: 374, bottom: 836 });
  await expect.element(page.getByRole("dialog", { name: "Sheet 20" })).toBeVisible();
  rerender(app(null, props));
  await expect.poll(() => document.querySelector("[role=dialog],[inert]")).toBeNull();
});

test("with reduced motion it fades in place", async () => {
  const emulate = (value) =>
    cdp().send("Emulation.setEmulatedMedia", {
      features: [{ name: "prefers-reduced-motion", value }],
    });
  await emulate("reduce");
  onTestFinished(() => emulate(""));
  const props = { zoomFrom: "globe" };
  const { rerender } = render(app(null, props));
  for (const item of ["Cities", null]) {
    rerender(app(item, props));
    holdAt(0.2);
    expect(box(glass())).toMatchObject({ x: 8, width: 374, bottom: 836 });
    expect(Number(getComputedStyle(glass()).opacity)).toBeGreaterThan(0.1);
    expect(Number(getComputedStyle(glass()).opacity)).toBeLessThan(0.9);
    await skipAnimations();
  }
  await expect.poll(sheet).toBeNull();
});
