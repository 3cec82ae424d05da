import { useLayoutEffect, useState, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { beforeAll, expect, test, vi } from "vitest";
import { cdp, page, userEvent } from "vitest/browser";
import { button, DOT, menuRow, nameOf, rectOf, rowNames } from "../../../../../testing/bars.tsx";
import { animationsDone, render } from "../../../../../testing/render.tsx";
import { centerOf, tap, touchAt } from "../../../../../testing/touch.ts";
import {
  Button,
  ControlGroup,
  Menu,
  NavigationStack,
  Picker,
  PickerOption,
  preloadOverlays,
  Toggle,
  Toolbar,
  ToolbarItem,
  type NavigationStackProps,
  type Placement,
} from "../../index.js";

beforeAll(preloadOverlays);

const menu = page.getByRole("menu");

function show(children: ReactNode, placement?: Placement, props?: NavigationStackProps) {
  render(
    <NavigationStack {...props}>
      <Toolbar>
        <ToolbarItem placement={placement}>{children}</ToolbarItem>
      </Toolbar>
    </NavigationStack>,
  );
}

/** A pointer's click, with no frame after it yet. */
function clickNow(name: string) {
  const click = new MouseEvent("click", { bubbles: true, detail: 1 });
  flushSync(() => button(name).element().dispatchEvent(click));
}

test.each([
  ["topBarTrailing", "ltr"],
  ["topBarTrailing", "rtl"],
  ["bottomBar", "ltr"],
] as const)("a menu grows out of its capsule and covers it (%s, %s)", async (placement, dir) => {
  show(
    <>
      <Menu label="Sort" icon={DOT}>
        <Button>Date</Button>
      </Menu>
      <Button icon={DOT}>Add</Button>
    </>,
    placement,
    { dir },
  );
  await expect.element(button("Sort")).toBeVisible();
  const capsule = rectOf("[data-capsule]");
  clickNow("Sort");
  expect(rectOf(".tb-menu").toJSON()).toEqual(capsule.toJSON());
  expect(menu.query()).toBeNull();

  await expect.element(menu).toHaveFocus();
  await animationsDone();
  expect(document.querySelectorAll(".tb-menu")).toHaveLength(1);
  const { top, right, bottom, left } = rectOf(menu);
  const margins = [
    capsule.top - top,
    right - capsule.right,
    bottom - capsule.bottom,
    capsule.left - left,
  ];
  expect(Math.min(...margins)).toBeCloseTo(2, 0);
  expect(button("Sort").element()).toHaveAttribute("aria-controls", menu.element().id);
});

test("a menu takes over from its glass with no pause, which would look like rest", async () => {
  show(
    <Menu label="Sort">
      <Button>Date</Button>
    </Menu>,
  );
  await expect.element(button("Sort")).toBeVisible();
  clickNow("Sort");
  const arePending = await new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (document.querySelector("[data-menu-glass]")) return;
      observer.disconnect();
      const animations = menu.element().getAnimations();
      resolve(animations.map(({ pending }) => pending));
    });
    observer.observe(document.body, { childList: true, subtree: true });
  });
  expect(arePending).toEqual([false, false]);
});

test("a key that comes before the rows reaches them, and they are not stale", async () => {
  function Late({ isOpen }: { isOpen: boolean }) {
    const [isShown, setShown] = useState(false);
    useLayoutEffect(() => setShown(isOpen), [isOpen]);
    return isShown && <Button>Name</Button>;
  }
  function Sort() {
    const [isOpen, setOpen] = useState(false);
    return (
      <Menu label="Sort" open={isOpen} onOpenChange={setOpen}>
        <Button>Date</Button>
        <Late isOpen={isOpen} />
      </Menu>
    );
  }
  show(<Sort />);
  clickNow("Sort");
  document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "Escape", bubbles: true }));
  await expect.element(button("Sort")).toHaveAttribute("aria-expanded", "false");
  await expect.poll(() => document.querySelector(".tb-layer")).toBeNull();

  button("Sort").element().focus();
  await userEvent.keyboard("{Enter}");
  await expect.poll(rowNames).toEqual(["Date", "Name"]);
});

test.each(["in a bar", "outside any screen"])("a double tap chooses no row %s", async (where) => {
  const chosen = vi.fn();
  const sort = (
    <Menu label="Sort" style={{ marginTop: where === "in a bar" ? 0 : 100 }}>
      <Button onClick={chosen}>Date</Button>
    </Menu>
  );
  if (where === "in a bar") show(sort);
  else render(sort);
  await animationsDone();
  await import("../../foundation/layer/second-press.js");
  const point = centerOf(button("Sort").element());
  // The events carry their own clock, so the second is a double tap however long the menu takes.
  const now = vi.spyOn(Date, "now").mockReturnValue(Date.now());
  await (await touchAt(point)).lift(60);
  await animationsDone();
  expect(document.elementFromPoint(point.x, point.y)).toBe(menuRow("Date").element());
  now.mockReturnValue(Date.now() + 200);
  await (await touchAt(point)).lift(60);
  now.mockRestore();
  await animationsDone();
  expect(chosen).not.toHaveBeenCalled();
  await tap(menuRow("Date").element());
  await expect.poll(() => chosen).toHaveBeenCalledOnce();
});

test("the mouse button that was held to open a menu chooses no row as it is released", async () => {
  const chosen = vi.fn();
  show(
    <Menu label="Add" onPrimaryAction={chosen}>
      <Button onClick={chosen}>Folder</Button>
    </Menu>,
  );
  await animationsDone();
  const frame = window.frameElement!.getBoundingClientRect();
  const { x, y } = centerOf(button("Add").element());
  const at = { x: frame.x + x, y: frame.y + y, button: "left", clickCount: 1 } as const;
  await cdp().send("Input.dispatchMouseEvent", { type: "mousePressed", ...at });
  await expect.element(menuRow("Folder")).toBeVisible();
  await animationsDone();
  await cdp().send("Input.dispatchMouseEvent", { type: "mouseReleased", ...at });
  await animationsDone();
  expect(rowNames()).toEqual(["Folder"]);
  expect(chosen).not.toHaveBeenCalled();
});

test("a checkmark leads its row, a compact group is one line, and a submenu dims its parent", async () => {
  show(
    <Menu label="View">
      <ControlGroup label="Edit" variant="compact">
        <Button icon={DOT}>Cut</Button>
        <Button icon={DOT}>Copy</Button>
        <Toggle icon={DOT}>Pin</Toggle>
      </ControlGroup>
      <Picker label="Sort" variant="inline" hideLabel defaultValue="date">
        <PickerOption value="date">Date</PickerOption>
        <PickerOption value="name">Name</PickerOption>
      </Picker>
      <Menu label="Move">
        <Button>Inbox</Button>
      </Menu>
    </Menu>,
  );
  button("View").element().focus();
  await userEvent.keyboard("{Enter}");
  await expect.element(menuRow("Cut")).toHaveFocus();
  await animationsDone();
  expect(rectOf(menuRow("Copy")).top).toBe(rectOf(menuRow("Cut")).top);
  await userEvent.keyboard("{ArrowRight}{ArrowRight}");
  expect(nameOf(document.activeElement)).toBe("Pin");

  const sort = menu.getByRole("group", { name: "Sort" });
  expect(sort.element().textContent).toBe("DateName");
  const title = rectOf(sort.getByText("Date"));
  expect(rectOf("[role=menuitemradio] svg").right).toBeLessThan(title.left);
  expect(rectOf(menuRow("Move").getByText("Move")).left).toBe(title.left);

  const parent = menu.element();
  await menuRow("Move").click();
  await expect.poll(() => getComputedStyle(parent).filter).toMatch(/brightness\(0/);
});
