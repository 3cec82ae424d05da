import { describe, expect, onTestFinished, test, vi } from "vitest";
import { cdp, page, userEvent } from "vitest/browser";
import { button, IconButton, iconButtons, rectOf } from "../../../../../testing/bars.tsx";
import { animationsDone, nextFrame, render } from "../../../../../testing/render.tsx";
import { touchAt, type Point } from "../../../../../testing/touch.ts";
import {
  NavigationLink,
  NavigationSplitView,
  NavigationStack,
  NavigationTitle,
  Searchable,
  Sheet,
  ToolbarItem,
} from "../../index.js";
import { motionCode } from "./lazy.js";

async function turnSideways(): Promise<void> {
  await page.viewport(844, 390);
  const setInsets = (insets: object) =>
    cdp().send("Emulation.setSafeAreaInsetsOverride", { insets });
  await setInsets({ left: 59, right: 59 });
  onTestFinished(async () => void (await setInsets({})));
}

/** How far the content of a row is from the left and the right of its screen. */
function insetsOf(name: string): number[] {
  const row = page.getByText(name).element().closest(".tb-navigation-link")!;
  const screen = row.closest("[data-screen]")!.getBoundingClientRect();
  const { left, right } = row.getBoundingClientRect();
  const { paddingLeft, paddingRight } = getComputedStyle(row);
  return [
    left + parseFloat(paddingLeft) - screen.left,
    screen.right - right + parseFloat(paddingRight),
  ].map(Math.round);
}

async function swipeBack(drag: (from: Point, to: Point) => Promise<void>, x: number) {
  await motionCode.load();
  const onPathChange = vi.fn();
  render(<NavigationStack defaultPath={[1]} destination={() => "Text"} {...{ onPathChange }} />);
  await animationsDone();
  await drag({ x, y: 200 }, { x: innerWidth - 30, y: 200 });
  await expect.poll(() => onPathChange.mock.calls, { timeout: 2000 }).toEqual([[[]]]);
}

async function dragFinger(from: Point, to: Point): Promise<void> {
  const finger = await touchAt(from);
  await finger.moveTo(to);
  await finger.lift();
}

describe("between side insets", () => {
  test("rows, suggestions, tooltips and a scrolling strip stay in the safe area", async () => {
    await turnSideways();
    render(
      <NavigationStack platform="iphone">
        <NavigationLink value={1}>Row</NavigationLink>
        <Searchable suggestions={["Oak"]} />
        <ToolbarItem placement="topBarLeading">
          <IconButton help="A sentence that is wider than its button">Help</IconButton>
        </ToolbarItem>
        <ToolbarItem placement="accessoryBar">{iconButtons("abcdefghijklmnopqrst")}</ToolbarItem>
      </NavigationStack>,
    );
    await animationsDone();
    expect.soft(insetsOf("Row")).toEqual([59, 59]);
    expect.soft(rectOf("[data-scrolls]")).toMatchObject({ left: 59, right: 785 });
    await page.getByPlaceholder("Search").click();
    expect.soft(rectOf("[role=listbox]")).toMatchObject({ left: 59, right: 785 });
    await expect
      .poll(async () => {
        await button("Help").hover();
        return page.getByRole("tooltip").query()?.getBoundingClientRect().left;
      })
      .toBe(59);
  });

  test.each(["ltr", "rtl"] as const)("columns are padded at the edges only (%s)", async (dir) => {
    await turnSideways();
    const split = (visibility: "all" | "detailOnly") => (
      <NavigationSplitView
        platform="ipad"
        dir={dir}
        columnVisibility={visibility}
        sidebar={<NavigationLink value={1}>First</NavigationLink>}
        content={<NavigationLink value={1}>Middle</NavigationLink>}
        detail={<NavigationStack children={<NavigationLink value={1}>Last</NavigationLink>} />}
      />
    );
    const { rerender } = render(split("all"));
    await animationsDone();
    const { left, right } = rectOf("[data-column=sidebar]");
    expect(dir === "ltr" ? left : 844 - right).toBe(59);
    expect([insetsOf("First"), insetsOf("Middle")].flat()).toEqual([16, 16, 16, 16]);
    expect(insetsOf("Last")).toEqual(dir === "ltr" ? [16, 59] : [59, 16]);
    rerender(split("detailOnly"));
    expect(insetsOf("Last")).toEqual([59, 59]);
  });

  test("a back swipe may begin at the edge of the safe area", async () => {
    await turnSideways();
    await swipeBack(dragFinger, 59 + 20);
  });
});

/** A pen on a desktop sends pointer events and no touch events. */
async function dragDesktopPen(from: Point, to: Point): Promise<void> {
  const frame = window.frameElement!.getBoundingClientRect();
  const send = (type: "mousePressed" | "mouseMoved" | "mouseReleased", part: number) =>
    cdp().send("Input.dispatchMouseEvent", {
      type,
      pointerType: "pen",
      button: "left",
      clickCount: 1,
      x: frame.x + from.x + (to.x - from.x) * part,
      y: frame.y + from.y + (to.y - from.y) * part,
    });
  await send("mousePressed", 0);
  for (const part of [0.25, 0.5, 0.75, 1]) await send("mouseMoved", part).then(nextFrame);
  await send("mouseReleased", 1);
}

/** On iPadOS and Android a pen is a touch, whose pointer events say `pen`. */
function dragTabletPen(from: Point, to: Point): Promise<void> {
  vi.spyOn(PointerEvent.prototype, "pointerType", "get").mockReturnValue("pen");
  return dragFinger(from, to);
}

describe.each([
  ["desktop", dragDesktopPen],
  ["tablet", dragTabletPen],
])("a pen on a %s", (_, drag) => {
  test("swipes back", () => swipeBack(drag, 20));

  test("drags a sheet away by its content", async () => {
    const onOpenChange = vi.fn();
    render(
      <Sheet open onOpenChange={onOpenChange} aria-label="Notes">
        <div style={{ height: 2000 }} />
      </Sheet>,
    );
    await expect.element(page.getByRole("dialog")).toBeVisible();
    await animationsDone();
    await drag({ x: 200, y: 300 }, { x: 200, y: 800 });
    await expect.poll(() => onOpenChange.mock.calls, { timeout: 2000 }).toEqual([[false]]);
  });
});

describe("under a drawer search and an accessory bar", () => {
  async function show() {
    render(
      <NavigationStack>
        <NavigationTitle>Trees</NavigationTitle>
        <Searchable placement="drawer" />
        <ToolbarItem placement="accessoryBar">{iconButtons("a")}</ToolbarItem>
        {Array.from({ length: 60 }, (_, index) => (
          <button key={index} style={{ display: "block", height: 44 }}>{`Row ${index}`}</button>
        ))}
      </NavigationStack>,
    );
    await nextFrame();
    button("Row 20").element().scrollIntoView();
    await nextFrame();
  }
  const gapAbove = (name: string) => rectOf(button(name)).top - rectOf(".tb-strips").bottom;

  test("a row that is scrolled to or reached by Shift+Tab is not covered", async () => {
    await show();
    expect(gapAbove("Row 20")).toBe(0);
    (button("Row 20").element() as HTMLElement).focus();
    await userEvent.tab({ shift: true });
    expect(gapAbove("Row 19")).toBeGreaterThanOrEqual(0);
  });

  test("typing in the search scrolls nothing, and the app can scroll to a match", async () => {
    await show();
    (page.getByPlaceholder("Search").element() as HTMLElement).focus();
    await userEvent.keyboard("oak");
    expect(gapAbove("Row 20")).toBe(0);
    button("Row 30").element().scrollIntoView();
    expect(gapAbove("Row 30")).toBe(0);
  });
});

test("a drawer's suggestions end on the screen", async () => {
  await page.viewport(390, 390);
  render(
    <NavigationStack>
      <NavigationTitle>Trees</NavigationTitle>
      <Searchable placement="drawer" suggestions={[..."abcdefghijklm"]} />
    </NavigationStack>,
  );
  await page.getByPlaceholder("Search").click();
  await animationsDone();
  expect(rectOf("[role=listbox]").bottom).toBeLessThanOrEqual(390);
});
