import type { ReactNode } from "react";
import { expect, onTestFinished, test, vi } from "vitest";
import { cdp, page, userEvent } from "vitest/browser";
import { button, iconButtons, namesIn, rectOf } from "../../../../../testing/bars.tsx";
import { animationsDone, nextFrame, render } from "../../../../../testing/render.tsx";
import { tap } from "../../../../../testing/touch.ts";
import {
  NavigationStack,
  NavigationTitle,
  Searchable,
  Sheet,
  Toolbar,
  ToolbarItem,
  type SearchableProps,
  type Settings,
} from "../../index.js";

const field = page.getByPlaceholder("Search");
const FIELD_GLASS = "[role=search] [data-capsule]";

const app = (props: SearchableProps = {}, settings: Settings = {}, extra?: ReactNode) => (
  <NavigationStack {...settings}>
    <NavigationTitle>Inbox</NavigationTitle>
    <Toolbar>
      <ToolbarItem placement="bottomBar">{iconButtons("a")}</ToolbarItem>
      <Searchable {...props} />
      <ToolbarItem placement="bottomBar">{iconButtons("b")}</ToolbarItem>
      {extra}
    </Toolbar>
  </NavigationStack>
);

test("takes the free space, and shrinks to its button before anything leaves", async () => {
  const onError = vi.fn();
  addEventListener("error", onError);
  onTestFinished(() => removeEventListener("error", onError));
  render(app({}, {}, <ToolbarItem placement="status">512 Stations</ToolbarItem>));
  await animationsDone();
  expect(rectOf(FIELD_GLASS).left - rectOf(button("a")).right).toBeCloseTo(12, 0);
  expect(rectOf(button("b")).left - rectOf(FIELD_GLASS).right).toBeCloseTo(12, 0);

  await page.viewport(320, 600);
  await expect.poll(() => namesIn("bottom")).toEqual(["a", "Search", "b"]);
  expect(document.querySelector("[data-scrolls]")).toBeNull();
  await page.viewport(390, 600);
  await expect.element(field).toBeVisible();
  expect(onError).not.toHaveBeenCalled();
});

test.each(["ltr", "rtl"] as const)("a tap spreads its button over the bar (%s)", async (dir) => {
  render(app({ behavior: "minimize" }, { dir }));
  await animationsDone();
  await tap(button("Search").element());
  await expect.element(field).toHaveFocus();
  await animationsDone();
  const boxes = [rectOf(FIELD_GLASS), rectOf(button("Cancel"))];
  expect(Math.min(...boxes.map(({ left }) => left))).toBeCloseTo(16, 0);
  expect(Math.max(...boxes.map(({ right }) => right))).toBeCloseTo(374, 0);
  expect(button("a").query()).toBeNull();

  await tap(button("Cancel").element());
  await expect.element(button("Search")).toHaveFocus();
  await expect.element(button("a")).toBeVisible();
});

test("Tab passes through it to the next control, and Escape returns to the button", async () => {
  const { rerender } = render(app());
  await nextFrame();
  (button("a").element() as HTMLElement).focus();
  await userEvent.tab();
  expect(field.element()).toHaveFocus();
  await userEvent.tab();
  expect(button("b").element()).toHaveFocus();

  rerender(app({ behavior: "minimize" }));
  await userEvent.keyboard("{ArrowLeft}{Enter}oak");
  expect(field.element()).toHaveValue("oak");
  await userEvent.keyboard("{Escape}");
  expect(button("Search").element()).toHaveFocus();
});

test("keeps its text, caret and focus when the platform changes", async () => {
  render(app());
  await field.click();
  await userEvent.keyboard("ok{ArrowLeft}");
  await page.viewport(900, 600);
  await expect.poll(() => field.element().closest("[data-zone=trailing]")).not.toBeNull();
  await userEvent.keyboard("a");
  expect(field.element()).toHaveValue("oak");
});

test("a drawer is placed under the large title", async () => {
  render(app({ placement: "drawer" }));
  await nextFrame();
  expect(rectOf(FIELD_GLASS).top).toBeGreaterThanOrEqual(rectOf(page.getByRole("heading")).bottom);
  expect(rectOf(FIELD_GLASS).width).toBe(390 - 32);
});

test("rests on a simulated keyboard, with its scopes and suggestions in reach", async () => {
  const suggestions = Array.from({ length: 20 }, (_, index) => `Tree ${index}`);
  render(app({ scopes: ["All", "New"], suggestions }));
  await field.click();
  Object.defineProperty(visualViewport, "height", { value: 400, configurable: true });
  onTestFinished(() => void Reflect.deleteProperty(visualViewport!, "height"));
  visualViewport!.dispatchEvent(new Event("resize"));
  await animationsDone();
  const list = rectOf("[role=listbox]");
  expect(rectOf("[data-bar=bottom]").bottom).toBe(400);
  expect(list.bottom).toBeLessThan(rectOf("[role=radiogroup]").top);
  expect(list.top).toBeGreaterThanOrEqual(0);

  await userEvent.keyboard("{ArrowUp}");
  const last = page.getByRole("option", { name: "Tree 19" });
  expect(rectOf(last).bottom).toBeLessThanOrEqual(list.bottom);
  await tap(last.element());
  await expect.element(field).toHaveValue("Tree 19");
  await tap(page.getByRole("radio", { name: "New" }).element());
  await expect.element(page.getByRole("radio", { name: "New" })).toBeChecked();
  expect(field.element()).toHaveFocus();
});

test("in a narrow top bar, the suggestions are placed below the scopes", async () => {
  render(app({ scopes: ["All", "New"], suggestions: ["Ash", "Elm"] }, { platform: "ipad" }));
  await field.click();
  const gap = () =>
    rectOf(page.getByRole("listbox", { name: "Suggestions" })).top -
    rectOf(page.getByRole("radio", { name: "All" })).bottom;
  const isJustBelow = (pixels: number) => pixels >= 0 && pixels < 20;
  await expect.poll(gap).toSatisfy(isJustBelow);
  const scroller = document.querySelector("[data-screen-content]")!;
  scroller.append(Object.assign(document.createElement("div"), { style: "flex: 0 0 2000px" }));
  await nextFrame();
  scroller.scrollTop = 200;
  expect(scroller.scrollTop).toBe(200);
  await expect.poll(gap).toSatisfy(isJustBelow);

  await animationsDone();
  const measure = vi.spyOn(Element.prototype, "getBoundingClientRect");
  const readHeight = vi.spyOn(HTMLElement.prototype, "offsetHeight", "get");
  scroller.scrollTop = 300;
  await nextFrame();
  expect(measure).not.toHaveBeenCalled();
  expect(readHeight).not.toHaveBeenCalled();
});

test("a composition outlives an owner that has not answered yet", async () => {
  const onValueChange = vi.fn();
  render(app({ value: "", onValueChange }));
  await field.click();
  for (const text of ["に", "にほ"]) {
    const end = text.length;
    await cdp().send("Input.imeSetComposition", { text, selectionStart: end, selectionEnd: end });
  }
  expect(field.element()).toHaveValue("にほ");
  await cdp().send("Input.insertText", { text: "日本" });
  expect(onValueChange).toHaveBeenLastCalledWith("日本");
});

test("in a sheet, Escape ends the search before it closes the sheet", async () => {
  const onOpenChange = vi.fn();
  render(
    <NavigationStack>
      <Sheet open onOpenChange={onOpenChange}>
        <NavigationTitle>Pick</NavigationTitle>
        <Searchable />
      </Sheet>
    </NavigationStack>,
  );
  await field.fill("oak");
  await userEvent.keyboard("{Escape}");
  expect(field.element()).toHaveValue("");
  expect(onOpenChange).not.toHaveBeenCalled();
  await userEvent.keyboard("{Escape}");
  expect(onOpenChange.mock.calls).toEqual([[false]]);
});
