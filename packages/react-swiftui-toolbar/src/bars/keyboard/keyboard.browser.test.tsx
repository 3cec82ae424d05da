import { useState, type ReactNode } from "react";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { page, userEvent } from "vitest/browser";
import { button, iconButtons, menuRow, nameOf, rectOf } from "../../../../../testing/bars.tsx";
import { reportViewport } from "../../../../../testing/on-screen-keyboard.ts";
import { animationsDone, nextFrame, render } from "../../../../../testing/render.tsx";
import { tap } from "../../../../../testing/touch.ts";
import { Button, Menu, NavigationStack, Toolbar, ToolbarItem } from "../../index.js";

const BAR = "[data-bar=keyboard]";
const field = page.getByRole("textbox", { name: "Note" });
const bar = page.getByRole("toolbar", { name: "Keyboard bar" });

function show(
  items: ReactNode = iconButtons("k"),
  content: ReactNode = <input aria-label="Note" />,
) {
  return render(
    <NavigationStack style={{ "--toolbar-safe-area-bottom": "34px" } as object}>
      {content}
      <button>After</button>
      <Toolbar>
        <ToolbarItem placement="keyboard">{items}</ToolbarItem>
        <ToolbarItem placement="bottomBar">{iconButtons("b")}</ToolbarItem>
      </Toolbar>
    </NavigationStack>,
  );
}

beforeEach(() => page.viewport(390, 800));

test("shows only while a field has the focus, above the bottom bar", async () => {
  show();
  expect(document.querySelector(BAR)).toBeNull();
  await field.click();
  expect(rectOf(BAR).bottom).toBe(rectOf("[data-bar=bottom]").top);
  expect(rectOf("[data-bar=bottom]").bottom).toBe(800 - 34);
  await button("After").click();
  expect(document.querySelector(BAR)).toBeNull();
});

test("goes when its field is removed", async () => {
  function Removable() {
    const [isGone, setGone] = useState(false);
    return isGone ? null : <input aria-label="Note" autoFocus onChange={() => setGone(true)} />;
  }
  show(undefined, <Removable />);
  await expect.element(bar).toBeVisible();
  await userEvent.keyboard("x");
  await expect.element(bar).not.toBeInTheDocument();
});

describe("rests on the keyboard, once", () => {
  test("when it shrinks and pans the visual viewport, and not after a blur that sends no event", async () => {
    show();
    const bottomBar = rectOf("[data-bar=bottom]");
    await field.click();
    reportViewport({ height: 500 }, "resize");
    expect(rectOf(BAR).bottom).toBe(500);
    reportViewport({ offsetTop: 120 }, "scroll");
    expect(rectOf(BAR).bottom).toBe(620);

    field.element().blur();
    await expect.element(bar).not.toBeInTheDocument();
    expect(rectOf("[data-bar=bottom]")).toEqual(bottomBar);
  });

  test("when it shrinks both viewports", async () => {
    show();
    await field.click();
    await page.viewport(390, 500);
    await expect.poll(() => rectOf(BAR).bottom).toBe(500);
  });

  test("when it shrinks neither", async () => {
    const { virtualKeyboard } = navigator as unknown as { virtualKeyboard: EventTarget };
    show();
    await field.click();
    Object.defineProperty(virtualKeyboard, "boundingRect", {
      value: new DOMRect(0, 520, 390, 280),
      configurable: true,
    });
    onTestFinished(() => void Reflect.deleteProperty(virtualKeyboard, "boundingRect"));
    virtualKeyboard.dispatchEvent(new Event("geometrychange"));
    expect(rectOf(BAR).bottom).toBe(520);
  });
});

test("a field in the bottom bar lifts that bar, and the content can scroll clear of it", async () => {
  show(
    null,
    <ToolbarItem placement="bottomBar">
      <input aria-label="Note" />
    </ToolbarItem>,
  );
  await field.click();
  reportViewport({ height: 500 }, "resize");
  const { top, bottom } = rectOf("[data-bar=bottom]");
  expect(bottom).toBe(500);
  expect(document.querySelector("[data-screen-content]")).toHaveStyle({
    paddingBottom: `${800 - top}px`,
  });
});

test("never covers the field", async () => {
  show(undefined, <input aria-label="Note" style={{ marginTop: 600 }} />);
  await field.click();
  reportViewport({ height: 500 }, "resize");
  expect(rectOf(field).bottom).toBeLessThanOrEqual(rectOf(BAR).top + 1);
});

describe.each([
  ["touch", async (element: Element) => tap(element)],
  ["mouse", (element: Element) => userEvent.click(element)],
])("pressed by %s", (_, press) => {
  test("a button of any bar acts once and causes no blur", async () => {
    const [acted, blurred] = [vi.fn(), vi.fn()];
    show(<Button onClick={acted}>Bold</Button>, <input aria-label="Note" onBlur={blurred} />);
    await field.click();
    await press(button("Bold").element());
    await press(button("b").element());
    await expect.poll(() => acted.mock.calls.length).toBe(1);
    expect(blurred).not.toHaveBeenCalled();
  });

  test.each([
    ["a field", <input key="" aria-label="Note" defaultValue="abc" />],
    [
      "an editable region",
      <div key="" role="textbox" aria-label="Note" contentEditable suppressContentEditableWarning>
        abc
      </div>,
    ],
  ])("a row of its menu acts once, and %s has its focus and selection back", async (_, content) => {
    const acted = vi.fn();
    show(
      <Menu label="Style">
        <Button onClick={acted}>Heading</Button>
      </Menu>,
      content,
    );
    await field.click();
    await userEvent.keyboard("{End}{Shift>}{ArrowLeft}{ArrowLeft}{/Shift}");
    await press(button("Style").element());
    await expect.element(page.getByRole("menu")).toHaveFocus();
    await animationsDone();
    await press(menuRow("Heading").element());
    await expect.element(field).toHaveFocus();
    expect(acted).toHaveBeenCalledOnce();
    expect(getSelection()!.toString()).toBe("bc");
    await expect.element(bar).toBeVisible();
  });
});

test("is next in the tab order after its field, and Escape goes back", async () => {
  show(iconButtons("jk"));
  await field.click();
  const visited = [];
  for (const key of [
    "{Tab}",
    "{ArrowRight}",
    "{Escape}",
    "{Tab}",
    "{Shift>}{Tab}{/Shift}",
    "{Tab}",
    "{Tab}",
  ]) {
    await userEvent.keyboard(key);
    visited.push(nameOf(document.activeElement));
  }
  expect(visited).toEqual(["j", "k", "Note", "k", "Note", "k", "After"]);
});

test("a button that disables itself hands the focus back to the field", async () => {
  function Add() {
    const [isDone, setDone] = useState(false);
    return (
      <Button disabled={isDone} onClick={() => setDone(true)}>
        Add
      </Button>
    );
  }
  show(<Add />);
  await field.click();
  await userEvent.keyboard("{Tab}{Enter}");
  await nextFrame();
  await expect.element(field).toHaveFocus();
});
