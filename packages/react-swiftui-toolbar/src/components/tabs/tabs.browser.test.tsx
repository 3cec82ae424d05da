import axe from "axe-core";
import { Profiler, type ReactNode } from "react";
import { expect, onTestFinished, test, vi } from "vitest";
import { page, userEvent } from "vitest/browser";
import { button, DOT, rectOf } from "../../../../../testing/bars.tsx";
import { geometryReadsDuring } from "../../../../../testing/geometry-reads.ts";
import { reportViewport } from "../../../../../testing/on-screen-keyboard.ts";
import { animationsDone, nextFrame, render } from "../../../../../testing/render.tsx";
import { centerOf, tap, touchAt } from "../../../../../testing/touch.ts";
import {
  List,
  NavigationLink,
  NavigationStack,
  NavigationTitle,
  Searchable,
  Tab,
  TabView,
  type NavigationStackProps,
  type TabViewProps,
} from "../../index.js";
import { motionCode } from "../navigation/lazy.js";

const tab = (name: string) => page.getByRole("tab", { name, exact: true });
const textsOf = (options = {}) =>
  page
    .getByRole("tab", options)
    .elements()
    .map((each) => each.textContent);
const current = () => textsOf({ selected: true }).join();
const title = () => page.getByRole("heading").element().textContent;
const scroller = () => page.getByRole("tabpanel").element().querySelector("[data-screen-content]")!;
const pillOffsetFrom = (name: string) =>
  Math.round(centerOf(document.querySelector(".tb-tab-pill")!).x - centerOf(tab(name).element()).x);

const stack = (name: string, props?: NavigationStackProps, children?: ReactNode) => (
  <NavigationStack destination={() => <NavigationTitle>{`In ${name}`}</NavigationTitle>} {...props}>
    <NavigationTitle>{name}</NavigationTitle>
    <NavigationLink value={name}>Open</NavigationLink>
    <div style={{ height: 3000 }} />
    {children}
  </NavigationStack>
);

const view = (names: string[], props?: TabViewProps, stackProps?: NavigationStackProps) => (
  <TabView {...props}>
    {names.map((name) => (
      <Tab key={name} value={name} label={name} icon={DOT}>
        {stack(name, stackProps)}
      </Tab>
    ))}
    <Tab value="search" tabRole="search">
      {stack("Find", stackProps, <Searchable />)}
    </Tab>
  </TabView>
);

async function expectAccessible() {
  const { violations } = await axe.run("[data-bar=tab]");
  expect(violations.map(({ id }) => id)).toEqual([]);
}

test.each(["ltr", "rtl"] as const)("the pill slides, and can be dragged (%s)", async (dir) => {
  render(view(["A", "B", "C"], { dir }));
  expect(rectOf("[data-bar=tab]")).toMatchObject({ left: 21, right: 369, bottom: 823, height: 62 });
  expect(rectOf(".tb-tab-pill").height).toBe(54);

  (tab("B").element() as HTMLElement).click();
  await Promise.resolve();
  expect([current(), Math.abs(pillOffsetFrom("A"))]).toEqual(["B", 0]);
  await animationsDone();
  expect(Math.abs(pillOffsetFrom("B"))).toBe(0);

  const finger = await touchAt(centerOf(tab("B").element()));
  await finger.moveTo(centerOf(tab("C").element()), { steps: 3 });
  expect([current(), Math.abs(pillOffsetFrom("C"))]).toEqual(["B", 0]);
  await finger.lift();
  await expect.poll(title).toBe("C");

  (tab("C").element() as HTMLElement).focus();
  await userEvent.keyboard(dir === "rtl" ? "{ArrowRight}" : "{ArrowLeft}");
  expect(current()).toBe("B");
});

test("the bar stays still during a push, and gives way to the keyboard", async () => {
  await motionCode.load();
  render(
    <TabView accessory="Playing">
      <Tab value="A">{stack("A", { destination: () => <input aria-label="Note" /> })}</Tab>
    </TabView>,
  );
  await animationsDone();
  const bar = page.getByRole("tablist").element();
  (button("Open").element() as HTMLElement).click();
  const moving = () =>
    document.getAnimations().map(({ effect }) => (effect as KeyframeEffect).target);
  await expect.poll(() => moving().length, { interval: 1 }).toBeGreaterThan(0);
  expect(moving().filter((each) => each?.contains(bar) || bar.contains(each))).toEqual([]);

  await page.getByRole("textbox").click();
  reportViewport({ height: 500 });
  await expect.element(bar).not.toBeVisible();
  await expect.element(page.getByText("Playing")).not.toBeVisible();
  reportViewport({ height: 844 });
  await expect.element(bar).toBeVisible();
});

test("scrolling minimizes the bar with no render and no read of geometry, and a tap undoes it", async () => {
  const onRender = vi.fn();
  render(
    <Profiler id="tabs" onRender={onRender}>
      {view(["A", "B"], { minimizeBehavior: "onScrollDown", accessory: <p>Playing</p> })}
    </Profiler>,
  );
  const accessory = () => rectOf(".tb-tab-accessory");
  const content = scroller();
  const scrollTo = async (top: number) => {
    content.scrollTop = top;
    await nextFrame();
  };
  // Past the large title, whose own move into the bar is measured once.
  await scrollTo(400);
  await scrollTo(300);
  await animationsDone();
  expect(accessory()).toMatchObject({ height: 48, bottom: 823 - 62 - 8 });

  onRender.mockClear();
  const reads = await geometryReadsDuring(async () => {
    for (const top of [320, 340, 360, 380]) await scrollTo(top);
    await animationsDone();
  });
  expect([reads, onRender.mock.calls]).toEqual([[], []]);
  expect(rectOf(".tb-tab-capsule")).toMatchObject({ left: 21, width: 48, height: 48 });
  expect(accessory()).toMatchObject({ left: 77, right: 313, bottom: 823 });

  await tap(tab("A").element());
  await expect.poll(() => rectOf(".tb-tab-capsule").height).toBe(62);
  expect(content.scrollTop).toBe(380);
  await tab("B").click();
  await tab("A").click();
  expect(content.scrollTop).toBe(380);
  await tab("A").click();
  await expect.poll(() => content.scrollTop).toBe(0);

  await scrollTo(400);
  await expect.poll(() => rectOf(".tb-tab-capsule").height).toBe(48);
  await userEvent.keyboard("{End}");
  await expect.poll(() => rectOf(".tb-tab-capsule").height).toBe(62);
});

test("content blurs under the bar, once, until it has scrolled clear of it", async () => {
  const edges = () =>
    [...document.querySelectorAll(".tb-bottom-bars .tb-edge")]
      .filter((edge) => edge.checkVisibility({ visibilityProperty: true }))
      .map((edge) => edge.getBoundingClientRect().toJSON());
  render(view(["A", "B"]));
  await expect.poll(edges).toMatchObject([{ top: 823 - 62 - 8, bottom: 844 }]);
  scroller().scrollTop = 9999;
  await expect.poll(edges).toEqual([]);
  await tab("Search").click();
  await expect.poll(edges).toMatchObject([{ bottom: 844 }]);
});

test("two tabs are centred, and minimize to the side", async () => {
  render(
    <TabView minimizeBehavior="onScrollDown">
      <Tab value="A">{stack("A")}</Tab>
      <Tab value="B" />
    </TabView>,
  );
  expect(rectOf(".tb-tab-capsule")).toMatchObject({ left: 99, right: 390 - 99 });
  await animationsDone();
  scroller().scrollTop = 400;
  await expect.poll(() => rectOf(".tb-tab-capsule")).toMatchObject({ left: 21, width: 48 });
});

test("a grouped list's background carries on around the sidebar, while its tab is current", async () => {
  await page.viewport(900, 700);
  render(
    <TabView variant="sidebarAdaptable">
      <Tab value="A">{stack("A", {}, <List />)}</Tab>
      <Tab value="B">{stack("B")}</Tab>
    </TabView>,
  );
  const around = () => getComputedStyle(document.querySelector(".tb-tabs")!).backgroundColor;
  const grouped = getComputedStyle(scroller()).backgroundColor;
  await expect.poll(around).toBe(grouped);
  await tab("B").click();
  expect(around()).not.toBe(grouped);
});

test("the search tab's field takes the bar's place, by keyboard too", async () => {
  render(view(["A", "B"], { defaultValue: "B" }));
  (tab("B").element() as HTMLElement).focus();
  await userEvent.keyboard("{End}{Enter}");
  await expect.element(page.getByRole("searchbox")).toHaveFocus();
  await animationsDone();
  expect(rectOf("[role=search]")).toMatchObject({ left: 77, right: 369, bottom: 823 });
  await expectAccessible();

  await button("Open").click();
  await expect.poll(() => rectOf(".tb-tab-search").width).toBe(62);
  await tab("Search").click();
  await expect.poll(() => rectOf(".tb-tab-capsule").width).toBe(48);
  await tab("B").click();
  expect(title()).toBe("B");
});

test("with text at 200%, what shares a row with the shrunken capsule is as high as it", async () => {
  document.documentElement.style.fontSize = "200%";
  onTestFinished(() => void (document.documentElement.style.fontSize = ""));
  render(view(["A", "B"], { defaultValue: "search", accessory: "Playing" }));
  const heights = () =>
    [".tb-tab-capsule", ".tb-tab-accessory", "[role=search]"].map((each) => rectOf(each).height);
  await expect.poll(heights).toEqual([64, 64, 64]);
});

test("tabs that do not fit are in More, at each width and text size, and a sidebar has them all", async () => {
  const names = [..."ABCDEFGH"].map((letter) => `Chapter ${letter}`);
  const { rerender } = render(view(names));
  expect(textsOf()).toEqual([...names.slice(0, 4), "More", "Search"]);
  await tab("More").click();
  await page.getByRole("menuitemradio", { name: "Chapter H" }).click();
  await expect.poll(title).toBe("Chapter H");
  expect(current()).toBe("More");
  await animationsDone();
  await expectAccessible();

  document.documentElement.style.fontSize = "200%";
  onTestFinished(() => void (document.documentElement.style.fontSize = ""));
  await expect.poll(textsOf).toEqual(["Chapter A", "More", "Search"]);
  document.documentElement.style.fontSize = "";

  await page.viewport(1200, 700);
  await expect.poll(textsOf).toEqual([...names, "Search"]);
  expect(rectOf("[data-bar=tab]").height).toBe(44);
  expect(rectOf("[data-bar=tab]").bottom).toBeLessThanOrEqual(rectOf("[data-bar=top]").top);
  await page.viewport(720, 700);
  await expect.poll(textsOf).toContain("More");
  expect(rectOf(".tb-tab-search").right).toBeLessThanOrEqual(720 - 21);

  rerender(view(names, { platform: "mac" }));
  expect(rectOf("[data-bar=tab]").height).toBe(36);

  rerender(view(names, { variant: "sidebarAdaptable" }));
  expect([textsOf(), current()]).toEqual([[...names, "Search"], "Chapter H"]);
  expect(rectOf(page.getByRole("tabpanel")).left).toBe(rectOf("[data-bar=tab]").right);
  (tab("Chapter H").element() as HTMLElement).focus();
  await userEvent.keyboard("{ArrowUp}");
  expect(title()).toBe("Chapter G");
  await expectAccessible();
});

test("only the current tab has history entries", async () => {
  history.pushState(null, "");
  const depth = () => history.state?.reactSwiftUIToolbar?.stacks[""].path.length;
  render(view(["A", "B"], {}, { history: true }));
  await button("Open").click();
  await expect.poll(depth).toBe(1);
  await tab("B").click();
  await expect.poll(depth).toBe(0);

  // The entry ahead is the other tab's.
  const moved = vi.fn();
  addEventListener("popstate", moved);
  onTestFinished(() => removeEventListener("popstate", moved));
  history.forward();
  await expect.poll(() => moved.mock.calls.length).toBe(2);
  expect([title(), depth()]).toEqual(["B", 0]);

  await tab("A").click();
  await expect.poll(depth).toBe(1);
  expect(title()).toBe("In A");
  history.back();
  await expect.poll(title).toBe("A");
});

test("when the document scrolls, the bar stays and each tab keeps its position", async () => {
  onTestFinished(() => scrollTo(0, 0));
  render(view(["A", "B"], { minimizeBehavior: "onScrollDown" }, { scroll: "document" }));
  await expect.poll(() => history.scrollRestoration).toBe("manual");
  scrollTo(0, 500);
  await expect.poll(() => rectOf(".tb-tab-capsule")).toMatchObject({ width: 48, bottom: 823 });
  await tab("A").click();
  await tab("B").click();
  expect(scrollY).toBe(0);
  await tab("A").click();
  expect(scrollY).toBe(500);
  await tab("A").click();
  await expect.poll(() => scrollY).toBe(0);
});
