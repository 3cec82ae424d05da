import { StrictMode, useState, type ReactNode } from "react";
import { renderToString } from "react-dom/server";
import { expect, test, vi } from "vitest";
import { page, userEvent } from "vitest/browser";
import { button, menuRow, rectOf, rowNames } from "../../../../../testing/bars.tsx";
import { animationsDone, render } from "../../../../../testing/render.tsx";
import { centerOf, touchAt } from "../../../../../testing/touch.ts";
import { Button, ContextMenu, NavigationStack, Toggle } from "../../index.js";

const menu = page.getByRole("menu");
const TILE = { width: 120, height: 120, margin: 20 };

const show = (children: ReactNode) =>
  render(
    <StrictMode>
      <NavigationStack>
        <div style={{ padding: "200px 0 2000px" }}>{children}</div>
      </NavigationStack>
    </StrictMode>,
  );

test("opens at a right click and by key, keeps its controls' state, and returns the focus", async () => {
  const [changed, bubbled, deleted] = [vi.fn(), vi.fn(), vi.fn()];
  const controls = (
    <>
      <Toggle>Favorite</Toggle>
      <Button shortcut="ctrl+d" onClick={deleted}>
        Delete
      </Button>
    </>
  );
  show(
    <div onClick={bubbled}>
      <ContextMenu menu={controls} onOpenChange={changed}>
        <button style={TILE}>Harbor</button>
      </ContextMenu>
    </div>,
  );
  await button("Harbor").click({ button: "right" });
  await expect.element(page.getByRole("menu", { name: "Harbor" })).toHaveFocus();
  await animationsDone();
  const { x, y } = centerOf(button("Harbor").element());
  expect(Math.hypot(rectOf(menu).x - x, rectOf(menu).y - y)).toBeLessThan(4);
  await page.getByRole("menuitemcheckbox").click();
  await expect.element(button("Harbor")).toHaveFocus();
  expect(changed.mock.calls).toEqual([[true], [false]]);
  expect(bubbled).not.toHaveBeenCalled();

  await userEvent.keyboard("{Control>}d{/Control}");
  expect(deleted).not.toHaveBeenCalled();

  for (const keys of ["{Shift>}{F10}{/Shift}", "{ContextMenu}"]) {
    await userEvent.keyboard(keys);
    await expect.element(page.getByRole("menuitemcheckbox", { checked: true })).toHaveFocus();
    await userEvent.keyboard("{Escape}");
    await expect.element(button("Harbor")).toHaveFocus();
  }
});

test("a long press lifts the element and does not click it, and a scroll opens nothing", async () => {
  const [clicked, changed] = [vi.fn(), vi.fn()];
  const Tile = () => (
    <button style={TILE} onClick={clicked}>
      Harbor
    </button>
  );
  show(
    <ContextMenu menu={<Button>Share</Button>} onOpenChange={changed}>
      <Tile />
    </ContextMenu>,
  );
  const tile = button("Harbor").element();
  const finger = await touchAt(centerOf(tile));
  await expect.element(menuRow("Share")).toBeVisible();
  await finger.lift();
  await animationsDone();
  expect(rowNames()).toEqual(["Share"]);
  expect(clicked).not.toHaveBeenCalled();
  const lifted = tile.getBoundingClientRect();
  expect(lifted.width).toBeGreaterThan(TILE.width);
  expect(rectOf(".tb-lift").width).toBeCloseTo(lifted.width, 0);
  expect(rectOf(menu).top).toBeGreaterThan(lifted.bottom);

  await userEvent.keyboard("{Escape}");
  await expect.poll(() => tile.getAnimations()).toEqual([]);
  changed.mockClear();

  const timers = vi.spyOn(window, "setTimeout");
  const cancelled = vi.spyOn(window, "clearTimeout");
  const start = centerOf(tile);
  const scroller = await touchAt(start);
  const wait = timers.mock.results[timers.mock.calls.findIndex(([, ms]) => ms === 450)];
  await scroller.moveTo({ ...start, y: start.y - 80 }, { steps: 2 });
  expect(cancelled).toHaveBeenCalledWith(wait!.value);
  await scroller.lift(200);
});

test("the innermost one opens, a field keeps the browser's menu, and a row may delete its element", async () => {
  function Note() {
    const [isDeleted, setDeleted] = useState(false);
    return (
      !isDeleted && (
        <ContextMenu menu={<Button onClick={() => setDeleted(true)}>Delete</Button>}>
          <button>Note</button>
        </ContextMenu>
      )
    );
  }
  show(
    <ContextMenu menu={<Button>New Note</Button>}>
      <Note />
      <input aria-label="Title" />
    </ContextMenu>,
  );
  const inField = new MouseEvent("contextmenu", { bubbles: true, cancelable: true });
  expect(page.getByRole("textbox").element().dispatchEvent(inField)).toBe(true);
  await button("Note").click({ button: "right" });
  await expect.poll(rowNames).toEqual(["Delete"]);
  await menuRow("Delete").click();
  await expect.element(button("Note")).not.toBeInTheDocument();
  expect(document.querySelector(".tb-layer")).toBeNull();
});

test("adds no element and renders no control until it opens, also on a server", () => {
  const Controls = vi.fn(() => <Button>Share</Button>);
  const list = (
    <ul>
      <ContextMenu menu={<Controls />} className="row">
        <li>Harbor</li>
      </ContextMenu>
    </ul>
  );
  expect(renderToString(list)).toMatch(/^<ul><li [^>]*class="row"[^>]*>Harbor<\/li><\/ul>$/);
  expect(render(list).container.querySelectorAll("*")).toHaveLength(2);
  expect(Controls).not.toHaveBeenCalled();
});
