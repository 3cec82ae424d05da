import { Profiler, useState, type ReactNode } from "react";
import { describe, expect, test } from "vitest";
import { page, userEvent } from "vitest/browser";
import { button, IconButton, iconButtons, namesIn, rectOf } from "../../../../../testing/bars.tsx";
import { geometryReadsDuring } from "../../../../../testing/geometry-reads.ts";
import { animationsDone, nextFrame, render } from "../../../../../testing/render.tsx";
import { touchAt, type Point } from "../../../../../testing/touch.ts";
import {
  Button,
  NavigationLink,
  NavigationStack,
  NavigationTitle,
  preloadOverlays,
  Sheet,
  Toggle,
  Toolbar,
  ToolbarItem,
} from "../../index.js";
import { motionCode } from "../../components/navigation/lazy.js";

const renders: string[] = [];

/** Notes its name for each commit in which anything inside it has rendered. */
const Counted = ({ name, children }: { name: string; children: ReactNode }) => (
  <Profiler id={name} onRender={() => renders.push(name)}>
    {children}
  </Profiler>
);

async function show(screen: ReactNode, destination?: () => ReactNode) {
  await Promise.all([preloadOverlays(), motionCode.load()]);
  const { container } = render(
    <Counted name="stack">
      <NavigationStack destination={destination}>{screen}</NavigationStack>
    </Counted>,
  );
  await animationsDone();
  return container;
}

/** The renders during `act`, and the reads of geometry, any of which can force a layout. */
async function costOf(act: () => Promise<unknown>) {
  renders.length = 0;
  const reads = await geometryReadsDuring(act);
  return { renders: [...renders], reads };
}

const NOTHING = { renders: [], reads: [] };

/** The cost of a drag from the moment it has begun, and how far that part of it moved `element`. */
async function dragFrom(start: Point, step: Point, element: Element) {
  const after = (steps: number) => ({ x: start.x + step.x * steps, y: start.y + step.y * steps });
  const finger = await touchAt(start);
  await finger.moveTo(after(4), { steps: 4 });
  const before = element.getBoundingClientRect();
  const cost = await costOf(() => finger.moveTo(after(12), { steps: 8 }));
  const { x, y } = element.getBoundingClientRect();
  await finger.lift();
  return { cost, moved: { x: x - before.x, y: y - before.y } };
}

const INBOX = (
  <>
    <NavigationTitle>Inbox</NavigationTitle>
    <NavigationLink value="thread">Open</NavigationLink>
    <div style={{ height: 3000 }} />
    <Toolbar>
      <ToolbarItem placement="topBarTrailing">{iconButtons("AB")}</ToolbarItem>
      <ToolbarItem placement="bottomBar">{iconButtons("C")}</ToolbarItem>
    </Toolbar>
  </>
);

describe("from frame to frame", () => {
  test("scrolling renders nothing, and measures only as the title changes places", async () => {
    const scroller = (await show(INBOX)).querySelector("[data-screen-content]")!;
    const scrollThrough = async (...tops: number[]) => {
      for (const top of tops) {
        scroller.scrollTop = top;
        await nextFrame();
      }
    };

    expect(await costOf(() => scrollThrough(2, 6, 10, 14))).toEqual(NOTHING);
    expect((await costOf(() => scrollThrough(200))).renders).toEqual([]);
    expect(page.getByRole("heading").element().closest("[data-bar=top]")).not.toBeNull();
    await animationsDone();
    expect(await costOf(() => scrollThrough(400, 800, 1600, 3000, 900))).toEqual(NOTHING);
  });

  test("dragging a sheet renders and measures nothing", async () => {
    await show(<Sheet defaultOpen>{INBOX}</Sheet>);
    const sheet = page.getByRole("dialog").element();
    const { cost, moved } = await dragFrom({ x: 200, y: 400 }, { x: 0, y: 10 }, sheet);
    expect(moved.y).toBeCloseTo(80, 0);
    expect(cost).toEqual(NOTHING);
  });

  test("swiping back renders and measures nothing", async () => {
    await show(INBOX, () => <p>Thread</p>);
    await button("Open").click();
    await animationsDone();
    const content = page.getByText("Thread").element();
    const { cost, moved } = await dragFrom({ x: 4, y: 400 }, { x: 10, y: 0 }, content);
    expect(moved.x).toBeCloseTo(80, 0);
    expect(cost).toEqual(NOTHING);
  });

  test("a resize renders nothing, as controls leave and come back", async () => {
    const container = await show(<Toolbar>{iconButtons("ABCDEF")}</Toolbar>);
    for (const [width, showsMore] of [
      [220, true],
      [380, false],
    ] as const) {
      const { renders } = await costOf(async () => {
        container.style.width = `${width}px`;
        await nextFrame();
      });
      expect(namesIn().includes("More")).toBe(showsMore);
      expect(renders).toEqual([]);
    }
  });
});

describe("a change inside one item", () => {
  function Growing() {
    const [title, setTitle] = useState("Grow");
    return <Button onClick={() => setTitle("Grown to a much greater width")}>{title}</Button>;
  }

  const showBeside = (control: ReactNode) =>
    show(
      <Toolbar>
        <ToolbarItem>
          <Counted name="changed">{control}</Counted>
        </ToolbarItem>
        {[..."ABC"].map((letter) => (
          <Counted key={letter} name={letter}>
            <ToolbarItem>
              <IconButton>{letter}</IconButton>
            </ToolbarItem>
          </Counted>
        ))}
      </Toolbar>,
    );

  test("renders that item alone, in one commit", async () => {
    await showBeside(<Toggle>Flag</Toggle>);
    const { renders } = await costOf(() => button("Flag").click());
    await expect.element(button("Flag")).toHaveAttribute("aria-pressed", "true");
    expect(renders).toEqual(["changed", "stack"]);
  });

  test("renders no other even when its width sends them to More", async () => {
    await showBeside(<Growing />);
    const { renders, reads } = await costOf(() => button("Grow").click());
    expect(namesIn()).toContain("More");
    expect(renders).toEqual(["changed", "stack"]);
    expect(reads).not.toEqual([]);
  });
});

test("typing in a screen with an inline toolbar measures nothing until an item changes", async () => {
  function Note() {
    const [text, setText] = useState("");
    return (
      <>
        <NavigationTitle>Note</NavigationTitle>
        <input aria-label="Text" value={text} onChange={(event) => setText(event.target.value)} />
        <Toolbar removing={["search"]}>
          <IconButton onClick={() => setText("")}>Clear</IconButton>
          <ToolbarItem placement="bottomBar">
            <Button style={{ fontWeight: 700 }}>
              {text.endsWith("!") ? "Send at once" : "Send"}
            </Button>
          </ToolbarItem>
        </Toolbar>
      </>
    );
  }
  await show(<Note />);
  await page.getByRole("textbox").click();
  await animationsDone();
  const { width } = rectOf(button("Send"));

  expect(await costOf(() => userEvent.keyboard("hello"))).toEqual({
    renders: Array(5).fill("stack"),
    reads: [],
  });
  expect((await costOf(() => userEvent.keyboard("!"))).reads).not.toEqual([]);
  expect(rectOf(button("Send at once")).width).toBeGreaterThan(width);
});
