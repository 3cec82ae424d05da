import { Profiler, type ReactNode } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { expect, onTestFinished, test, vi } from "vitest";
import { page, userEvent } from "vitest/browser";
import { button, iconButtons, rectOf } from "../../../../../testing/bars.tsx";
import { setPainting } from "../../../../../testing/painting.ts";
import { animationsDone, nextFrame, render } from "../../../../../testing/render.tsx";
import { touchAt } from "../../../../../testing/touch.ts";
import {
  NavigationStack,
  NavigationTitle,
  Searchable,
  Toolbar,
  ToolbarAppearance,
  ToolbarItem,
  type ToolbarAppearanceProps,
} from "../../index.js";

const [DARK_TEXT, LIGHT_TEXT] = ["rgb(17, 17, 20)", "rgb(245, 245, 247)"];
const INDIGO = [75, 0, 130];

const app = (props: ToolbarAppearanceProps, height: number | string = 3000, extra?: ReactNode) => (
  <NavigationStack>
    <NavigationTitle>Inbox</NavigationTitle>
    <ToolbarAppearance for={["navigationBar", "bottomBar"]} {...props} />
    <div data-testid="content" style={{ height }} />
    {extra}
    <Toolbar>
      {iconButtons("t")}
      <ToolbarItem placement="bottomBar">{iconButtons("b")}</ToolbarItem>
    </Toolbar>
  </NavigationStack>
);

const scroller = () => document.querySelector("[data-screen-content]")!;
const colorOf = (element: Element) => getComputedStyle(element).color;
const isInView = (name: string) => {
  const { top, bottom } = rectOf(button(name));
  return bottom > 0 && top < innerHeight;
};

async function scrollTo(top: number) {
  scroller().scrollTop = top;
  await nextFrame();
  await animationsDone();
}

/** The colours that are painted down the middle of the screen, at these heights. */
async function paintedAt(...heights: number[]) {
  setPainting(true);
  const image = new Image();
  image.src = `data:image/png;base64,${await page.screenshot({ save: false })}`;
  await image.decode();
  const context = new OffscreenCanvas(innerWidth, innerHeight).getContext("2d")!;
  context.drawImage(image, 0, 0, innerWidth, innerHeight);
  return heights.map((y) => [...context.getImageData(280, y, 1, 1).data.slice(0, 3)]);
}

test("hidden bars give their space back, before hydration too, and take no focus", async () => {
  const ui = app({ visibility: "hidden" }, "100%");
  const container = document.body.appendChild(document.createElement("div"));
  container.innerHTML = renderToString(ui);
  const content = () => rectOf(page.getByTestId("content"));
  expect(content()).toMatchObject({ top: 0, bottom: innerHeight });
  expect(page.getByRole("heading").query()).toBeNull();

  const root = hydrateRoot(container, ui);
  onTestFinished(() => (root.unmount(), container.remove()));
  await expect.poll(() => document.querySelectorAll("[data-bar]").length).toBe(2);
  expect(content()).toMatchObject({ top: 0, bottom: innerHeight });
  for (const control of document.querySelectorAll("button")) control.focus();
  expect(document.activeElement).toBe(document.body);
});

test("a visible background lies under the large title too, which takes the scheme", async () => {
  render(app({ background: "indigo", backgroundVisibility: "visible", colorScheme: "dark" }));
  await nextFrame();
  expect(await paintedAt(4, 80, 130, 830)).toEqual([INDIGO, INDIGO, [255, 255, 255], INDIGO]);
  expect(colorOf(page.getByRole("heading").element())).toBe(LIGHT_TEXT);
  await scrollTo(2000);
  expect(await paintedAt(4, 80)).toEqual([INDIGO, [255, 255, 255]]);
});

test("an automatic background and its scheme wait for content to pass under", async () => {
  render(app({ background: "indigo", colorScheme: "dark" }));
  await nextFrame();
  expect(colorOf(button("t").element())).toBe(DARK_TEXT);
  expect(colorOf(button("b").element())).toBe(LIGHT_TEXT);
  await scrollTo(9999);
  expect(colorOf(button("t").element())).toBe(LIGHT_TEXT);
  expect(colorOf(button("b").element())).toBe(DARK_TEXT);
});

test("a hard edge ends with its bar, and a hidden one is not painted", async () => {
  const { rerender } = render(app({ scrollEdgeEffect: "hard" }));
  page.getByTestId("content").element().setAttribute("style", "height:3000px;background:indigo");
  await scrollTo(500);
  const [inside, outside] = await paintedAt(48, 59);
  expect(inside![1]).toBeGreaterThan(220);
  expect(outside).toEqual(INDIGO);
  rerender(app({ backgroundVisibility: "hidden" }));
  expect(await paintedAt(4, 835)).toEqual([INDIGO, INDIGO]);
});

test("a background that cannot be painted is ignored, with a warning", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  render(app({ background: "thinnMaterial", backgroundVisibility: "visible" }));
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"thinnMaterial"> is ignored')]]);
});

test.each([
  ["onScrollDown", 1],
  ["onScrollUp", -1],
] as const)("%s minimizes with no render and no change of size", async (minimizeBehavior, way) => {
  const onRender = vi.fn();
  render(
    <Profiler id="app" onRender={onRender}>
      {app({ minimizeBehavior })}
    </Profiler>,
  );
  await scrollTo(1000 + 100 * way);
  await scrollTo(1000);
  const sizes = () => [scroller().clientHeight, scroller().scrollHeight];
  const before = sizes();
  onRender.mockClear();
  await scrollTo(1000 + 10 * way);
  expect(["t", "b"].map(isInView)).toEqual([true, true]);
  await scrollTo(1000 + 100 * way);
  expect(["t", "b"].map(isInView)).toEqual([false, false]);
  expect(sizes()).toEqual(before);
  await scrollTo(1000);
  expect(["t", "b"].map(isInView)).toEqual([true, true]);
  expect(onRender).not.toHaveBeenCalled();
});

test("a minimized bar comes back on a tap or on focus, and stays while it has that", async () => {
  render(app({ minimizeBehavior: "onScrollDown" }));
  await scrollTo(300);
  await (await touchAt({ x: 195, y: innerHeight - 22 })).lift();
  await expect.poll(() => ["t", "b"].map(isInView)).toEqual([false, true]);
  await userEvent.keyboard("{Shift}");
  (button("t").element() as HTMLElement).focus();
  await scrollTo(600);
  expect(["t", "b"].map(isInView)).toEqual([true, false]);
});

test("the top bar stays during a search in its drawer", async () => {
  render(app({ minimizeBehavior: "onScrollDown" }, 3000, <Searchable placement="drawer" />));
  await page.getByRole("searchbox", { name: "Search" }).click();
  await scrollTo(300);
  expect(["t", "b"].map(isInView)).toEqual([true, false]);
});
