import { useVirtualizer } from "@tanstack/react-virtual";
import axe from "axe-core";
import { Profiler, useState, type ReactNode } from "react";
import { expect, test, vi } from "vitest";
import { page, userEvent } from "vitest/browser";
import { animationsDone, render } from "../../../../../testing/render.tsx";
import { centerOf, tap, touchAt, type Point } from "../../../../../testing/touch.ts";
import {
  Button,
  EditButton,
  List,
  ListRow,
  NavigationLink,
  NavigationSplitView,
  NavigationStack,
  NavigationTitle,
  Refreshable,
  Section,
  Sheet,
  Toggle,
  Toolbar,
  useScrollContainer,
} from "../../index.js";
import { adoptMenuStyles } from "../menu/menu-styles.js";

const SLOW = { steps: 3, msPerStep: 200 };
const title = (index: number) => page.getByText(`Row ${index}`, { exact: true });
const box = (index: number) => title(index).element().getBoundingClientRect();
const button = (name: string) => page.getByRole("button", { name, exact: true });
const scroller = () => [...document.querySelectorAll("[data-screen-content]")].at(-1)!;
const numbers = (length: number) => Array.from({ length }, (_, index) => index);
const onRow = (index: number, x: number): Point => ({ x, y: centerOf(title(index).element()).y });

async function drag(from: Point, x: number, y = 0) {
  const finger = await touchAt(from);
  await finger.moveTo({ x: from.x + x, y: from.y + y }, SLOW);
  return finger;
}

function Rows({ count = 30, log = () => {} }: { count?: number; log?: (event: string) => void }) {
  const [rows, setRows] = useState(() => numbers(count));
  const without = (value: number) => rows.filter((row) => row !== value);
  return (
    <List<number>
      onDelete={(value) => setRows(without(value))}
      onMove={(value, toIndex) => {
        log(`move ${value} ${toIndex}`);
        setRows(without(value).toSpliced(toIndex, 0, value));
      }}
    >
      <NavigationTitle>Rows</NavigationTitle>
      <Toolbar>
        <EditButton />
      </Toolbar>
      {rows.map((row) => (
        <ListRow
          key={row}
          value={row}
          onClick={() => log(`open ${row}`)}
          leadingSwipeActions={<Button onClick={() => log(`pin ${row}`)}>Pin</Button>}
        >{`Row ${row}`}</ListRow>
      ))}
    </List>
  );
}

async function show(ui: ReactNode) {
  render(ui);
  await expect.element(title(0)).toBeVisible();
  await animationsDone();
}

test("a row keeps its layout and takes a tap once the styles of menus have loaded", async () => {
  const log = vi.fn();
  await show(
    <NavigationStack>
      <Rows count={3} log={log} />
    </NavigationStack>,
  );
  const before = box(1).toJSON();
  adoptMenuStyles(document.body);
  await animationsDone();
  expect(box(1).toJSON()).toEqual(before);
  await tap(title(1).element());
  await expect.poll(() => log.mock.calls).toEqual([["open 1"]]);
});

test("a swipe follows the finger with no renders, stays open, and a full one runs the action", async () => {
  const [log, onRender] = [vi.fn(), vi.fn()];
  await show(
    <NavigationStack>
      <Profiler id="rows" onRender={onRender}>
        <Rows log={log} />
      </Profiler>
    </NavigationStack>,
  );
  const rest = box(1).x;
  expect(page.getByText("Pin").query()).toBeNull();
  const finger = await drag(onRow(1, 100), 60);
  onRender.mockClear();
  await finger.moveTo(onRow(1, 200), SLOW);
  expect(box(1).x - rest).toBeCloseTo(100, 0);
  await finger.lift(200);
  await animationsDone();
  expect(onRender).not.toHaveBeenCalled();
  await tap(button("Pin").element());
  await expect.element(button("Pin")).not.toBeInTheDocument();

  // A tap elsewhere only closes an open row.
  await (await drag(onRow(2, 300), -70)).lift(200);
  await expect.element(button("Delete")).toBeVisible();
  await tap(title(4).element());
  await expect.element(button("Delete")).not.toBeInTheDocument();

  await (await drag(onRow(3, 360), -280)).lift(200);
  await expect.element(title(3)).not.toBeInTheDocument();
  expect(log.mock.calls).toEqual([["pin 1"]]);
});

test("right to left, a row is caught where it is while it closes", async () => {
  await show(
    <NavigationStack dir="rtl">
      <Rows count={3} />
    </NavigationStack>,
  );
  const rest = box(1).x;
  await (await drag(onRow(1, 100), 90)).lift(200);
  await expect.element(button("Delete")).toBeVisible();
  await animationsDone();
  const open = box(1).x;

  document.dispatchEvent(new KeyboardEvent("keydown", { key: "Escape" }));
  for (const animation of document.getAnimations()) {
    animation.pause();
    animation.currentTime = 50;
  }
  const caught = box(1).x;
  expect(caught).toBeGreaterThan(rest + 5);
  expect(caught).toBeLessThan(open - 5);
  const finger = await drag(onRow(1, 200), 60);
  expect(box(1).x - caught).toBeCloseTo(60, 0);
  await finger.lift(200);
});

test("scrolling and the back swipe are left alone", async () => {
  const onPathChange = vi.fn();
  await show(
    <NavigationStack defaultPath={[1]} onPathChange={onPathChange} destination={() => <Rows />} />,
  );
  await (await drag(onRow(8, 200), 20, -150)).lift(200);
  expect(scroller().scrollTop).toBeGreaterThan(50);
  await (await drag(onRow(8, 20), 300)).lift(200);
  await expect.poll(() => onPathChange.mock.calls).toEqual([[[]]]);
  expect(page.getByText("Pin").query()).toBeNull();
});

test("in a sheet, rows are pulled, swiped and reordered, and only the top bar drags the sheet", async () => {
  let finish = () => {};
  const onRefresh = vi.fn(() => new Promise<void>((resolve) => (finish = resolve)));
  const log = vi.fn();
  await show(
    <NavigationStack>
      <Sheet defaultOpen>
        <Refreshable onRefresh={onRefresh}>
          <Rows log={log} />
        </Refreshable>
      </Sheet>
    </NavigationStack>,
  );
  const sheetTop = () => page.getByRole("dialog").element().getBoundingClientRect().y;
  const [top, rest] = [sheetTop(), box(0).y];
  await (await drag(onRow(1, 200), 0, 60)).lift(200);
  expect(onRefresh).not.toHaveBeenCalled();

  let finger = await drag(onRow(1, 200), 0, 200);
  expect(box(0).y - rest).toBeGreaterThan(64);
  expect(sheetTop()).toBe(top);
  await finger.lift(200);
  await expect.poll(() => box(0).y - rest).toBe(52);
  finish();
  await expect.poll(() => box(0).y).toBe(rest);

  // A swipe that drifts downwards neither pulls nor drags the sheet.
  finger = await drag(onRow(1, 300), -70, 30);
  await expect.element(button("Delete")).toBeVisible();
  expect([sheetTop(), box(0).y]).toEqual([top, rest]);
  await finger.moveTo(onRow(1, 300), SLOW);
  await finger.lift(200);

  await userEvent.click(button("Edit"));
  finger = await drag(centerOf(button("Reorder Row 0").element()), 0, 110);
  expect(box(0).y - rest).toBeCloseTo(110, 0);
  expect(sheetTop()).toBe(top);
  await finger.lift(200);
  expect(log.mock.calls).toEqual([["move 0 2"]]);
  await expect.poll(() => box(0).y - rest).toBe(104);

  finger = await drag({ x: 100, y: top + 35 }, 0, 60);
  expect(sheetTop()).toBeGreaterThan(top + 30);
  await finger.lift(200);
  expect(onRefresh).toHaveBeenCalledOnce();
});

test("in a virtual list, a dragged row scrolls the list and reports its real index", async () => {
  const onMove = vi.fn();
  function VirtualRows() {
    const container = useScrollContainer();
    // eslint-disable-next-line react-hooks/incompatible-library
    const virtualizer = useVirtualizer({
      count: 10_000,
      getScrollElement: () => container,
      estimateSize: () => 52,
      overscan: 10,
    });
    return (
      <List<number>
        variant="plain"
        defaultSelection={[]}
        onMove={onMove}
        style={{ position: "relative", height: virtualizer.getTotalSize() }}
      >
        <Toolbar>
          <EditButton />
        </Toolbar>
        {virtualizer.getVirtualItems().map(({ index, start }) => (
          <ListRow
            key={index}
            value={index}
            data-index={index}
            style={{ position: "absolute", width: "100%", transform: `translateY(${start}px)` }}
          >{`Row ${index}`}</ListRow>
        ))}
      </List>
    );
  }
  await show(
    <NavigationStack>
      <VirtualRows />
    </NavigationStack>,
  );
  await userEvent.click(button("Edit"));
  await userEvent.click(title(1));
  scroller().scrollTop = 5000 * 52;
  await expect.element(title(5010)).toBeVisible();
  await expect
    .poll(() => document.querySelectorAll("[role=checkbox][tabindex='0']").length)
    .toBe(1);

  const handle = centerOf(button("Reorder Row 5010").element());
  const finger = await drag(handle, 0, 830 - handle.y);
  // Far enough for the dragged row itself to be unmounted.
  await expect.poll(() => scroller().scrollTop).toBeGreaterThan(5022 * 52);
  await finger.moveTo({ x: handle.x, y: handle.y }, { steps: 1 });
  expect(centerOf(title(5010).element()).y).toBeCloseTo(handle.y, -1);
  const passed = scroller().scrollTop / 52 - 5000;
  await finger.lift(200);
  expect(onMove).toHaveBeenCalledExactlyOnceWith(5010, expect.any(Number));
  // Exactly between two rows, either is right.
  expect(Math.abs(onMove.mock.lastCall[1] - 5010 - passed)).toBeLessThanOrEqual(0.5);
  await expect.element(title(5010)).not.toBeInTheDocument();

  scroller().scrollTop = 0;
  await expect.element(page.getByRole("checkbox", { name: "Row 1", exact: true })).toBeChecked();
});

test("a list has the sizes of its place, and passes axe in the edit mode", async () => {
  await page.viewport(1000, 700);
  await show(
    <NavigationSplitView
      sidebar={
        <List defaultSelection={["inbox"]}>
          <ListRow value="inbox">Inbox</ListRow>
        </List>
      }
      detail={
        <>
          <Rows count={2} />
          <List defaultSelection={["a"]}>
            <Section title="More" footer="Small print">
              <Toggle>Sound</Toggle>
              <NavigationLink>Privacy</NavigationLink>
              <ListRow value="a" subtitle="Chosen" badge={2}>
                First
              </ListRow>
            </Section>
          </List>
        </>
      }
    />,
  );
  const heightOf = (name: string) =>
    button(name).or(page.getByRole("switch", { name })).element().clientHeight;
  expect(["Inbox", "Row 0", "Sound", "Privacy"].map(heightOf)).toEqual([44, 52, 52, 52]);
  expect(getComputedStyle(scroller()).backgroundColor).toBe("rgb(242, 242, 247)");

  await userEvent.click(button("Edit"));
  await animationsDone();
  const { violations } = await axe.run(document.body, {
    runOnly: ["wcag2a", "wcag2aa", "wcag22aa"],
  });
  expect(violations.map(({ id, nodes }) => [id, nodes[0]?.html])).toEqual([]);
});
