/// <reference types="@vitest/browser-playwright" />
import { StrictMode, useState } from "react";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { cdp, page } from "vitest/browser";
import { button, rectOf } from "../../../../../testing/bars.tsx";
import { reportViewport } from "../../../../../testing/on-screen-keyboard.ts";
import { animationsDone, nextFrame, render } from "../../../../../testing/render.tsx";
import { createApp, ROUTERS } from "../../../../../testing/router-apps/index.tsx";
import { scrollportOf } from "../../bars/screen/scrollport.js";
import {
  IgnoresSafeArea,
  NavigationLink,
  NavigationStack,
  NavigationTitle,
  SafeAreaBar,
  Sheet,
  Tab,
  TabView,
  Toolbar,
  ToolbarAppearance,
  ToolbarItem,
  useBarInsets,
  usePlatform,
} from "../../index.js";
import { historyCode, motionCode } from "../navigation/lazy.js";
import { documentScrollCode } from "./useDocumentScroll.js";

const ownUrl = location.href;
beforeAll(() =>
  Promise.all([motionCode, historyCode, documentScrollCode].map((code) => code.load())),
);
afterAll(() => history.replaceState(null, "", ownUrl));

const front = () => document.querySelector("[data-screen]:not([inert])");
const scroller = () => front().querySelector("[data-screen-content]");
const text = (words) => page.getByText(words, { exact: true });
const topOf = (words) => rectOf(text(words)).top;
const title = () => front()?.querySelector("h1");

async function scrollTo(top) {
  scrollportOf(scroller()).scrollTop = top;
  await nextFrame();
}

async function turnWheel(deltaY) {
  const frame = window.frameElement.getBoundingClientRect();
  const at = { x: frame.x + 200, y: frame.y + 150 };
  await cdp().send("Input.dispatchMouseEvent", { type: "mouseMoved", ...at });
  await cdp().send("Input.dispatchMouseEvent", { type: "mouseWheel", ...at, deltaX: 0, deltaY });
  await nextFrame();
}

const item = (placement, children) => (
  <ToolbarItem placement={placement}>{children ?? <button>{placement}</button>}</ToolbarItem>
);

function Long({ name, children }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <NavigationTitle>{name}</NavigationTitle>
      <Toolbar>
        <button onClick={() => setOpen(true)}>Edit</button>
        {item("accessoryBar")}
        {item("bottomBar")}
      </Toolbar>
      <Sheet open={isOpen} onOpenChange={setOpen} aria-label="Editor" detents={["medium"]} />
      <div style={{ height: 1500 }} />
      <div>Middle of {name}</div>
      {children}
      <div style={{ height: 1500 }} />
      <div>End of {name}</div>
    </>
  );
}

async function emulatePrint() {
  const setMedia = (media) => cdp().send("Emulation.setEmulatedMedia", { media });
  onTestFinished(() => setMedia(""));
  await setMedia("print");
  await expect.poll(() => matchMedia("print").matches).toBe(true);
}

describe.each(["screen", "document"])("scrolling the %s", (scroll) => {
  test("the bars stay, the title collapses, and the edges and minimizing follow", async () => {
    render(
      <NavigationStack scroll={scroll} style={{ width: 350, marginInline: "auto" }}>
        <Long name="Home">
          <ToolbarAppearance for="bottomBar" minimizeBehavior="onScrollDown" />
        </Long>
      </NavigationStack>,
    );
    const under = () => ["top", "bottom"].filter((side) => front().matches(`[data-under-${side}]`));
    await expect.poll(under).toEqual(["bottom"]);
    expect(title().closest("[data-bar]")).toBe(null);
    await turnWheel(600);
    await expect.poll(() => title().closest("[data-bar=top]")).not.toBe(null);
    await expect.poll(() => rectOf(button("bottomBar")).top).toBeGreaterThan(innerHeight);
    expect(scrollY > 0).toBe(scroll === "document");
    expect(rectOf("[data-bar=top]")).toMatchObject({ top: 0, left: 20, width: 350 });
    expect(rectOf("[data-bar=bottom]")).toMatchObject({ bottom: innerHeight, width: 350 });
    expect(rectOf("[data-bar=accessory]").top).toBe(rectOf("[data-bar=top]").bottom);

    text("Middle of Home").element().scrollIntoView();
    expect(topOf("Middle of Home")).toBe(rectOf("[data-bar=accessory]").bottom);
    await scrollTo(9999);
    expect(under()).toEqual(["top"]);
    await page.viewport(390, 600);
    await expect.poll(under).toEqual(["top", "bottom"]);
  });

  test("the keyboard bar rests on the keyboard, and the field stays above it", async () => {
    render(
      <NavigationStack scroll={scroll}>
        <Long name="Home">
          <input aria-label="Note" />
          <Toolbar>{item("keyboard")}</Toolbar>
        </Long>
      </NavigationStack>,
    );
    await scrollTo(1000);
    await page.getByRole("textbox").click();
    await expect.element(button("keyboard")).toBeVisible();
    reportViewport({ height: 500 });
    await expect.poll(() => rectOf("[data-bar=keyboard]").bottom).toBe(500);
    expect(rectOf("input").bottom).toBeCloseTo(rectOf("[data-bar=keyboard]").top, -0.5);
  });

  test("the insets are what the bars cover, and IgnoresSafeArea extends under them", async () => {
    function Report() {
      const { top, bottom } = useBarInsets();
      const style = {
        position: "fixed",
        top: "var(--toolbar-inset-top)",
        bottom: "var(--toolbar-inset-bottom)",
      };
      return <output style={style}>{`${usePlatform()} ${top} ${innerHeight - bottom}`}</output>;
    }
    const app = (hasBars, after) => (
      <NavigationStack scroll={scroll}>
        <NavigationTitle>Map</NavigationTitle>
        <IgnoresSafeArea>
          <figure style={{ height: after ? 300 : "100%", margin: 0, background: "green" }} />
        </IgnoresSafeArea>
        {after}
        <Toolbar hidden={!hasBars}>
          {item("accessoryBar")}
          {item(
            "bottomBar",
            <>
              <button>Locate</button>
            </>,
          )}
        </Toolbar>
        <Sheet open={false} aria-label="Place" />
        {!after && <span hidden />}
        {!after && <SafeAreaBar>Layers</SafeAreaBar>}
        {after && <Report />}
      </NavigationStack>
    );
    const { rerender } = render(app(true));
    await nextFrame();
    expect(rectOf("figure")).toMatchObject({ top: 0, bottom: innerHeight });
    expect(scrollportOf(scroller()).scrollHeight).toBe(innerHeight);
    const { x, y } = title().getBoundingClientRect();
    expect(document.elementFromPoint(x + 5, y + 20)).toBe(title());

    rerender(app(true, <div>Caption</div>));
    const [top, bottom] = [
      rectOf("[data-bar=accessory]").height + rectOf("[data-bar=top]").bottom,
      rectOf("[data-bar=bottom]").top,
    ];
    expect(topOf("Caption")).toBe(300);
    expect(rectOf("output")).toMatchObject({ top, bottom });
    await expect.element(page.getByRole("status")).toHaveTextContent(`iphone ${top} ${bottom}`);
    rerender(app(false, <div>Caption</div>));
    await page.viewport(900, 844);
    await expect.element(page.getByRole("status")).toHaveTextContent("ipad 54 844");
  });

  test("printing gives the title and all of the front screen, and no bars", async () => {
    render(
      <NavigationStack
        scroll={scroll}
        defaultPath={["Mail"]}
        destination={(name) => <Long name={name} />}
      >
        <Long name="Home" />
      </NavigationStack>,
    );
    await nextFrame();
    await scrollTo(700);
    await emulatePrint();
    window.scrollTo(0, 0);
    await nextFrame();
    const showing = [...document.querySelectorAll("button,h1")].filter((each) =>
      each.checkVisibility(),
    );
    expect(showing.map((each) => each.textContent)).toEqual(["Mail"]);
    expect(title().getBoundingClientRect().top).toBeGreaterThanOrEqual(0);
    expect(document.documentElement.scrollHeight).toBe(
      Math.round(rectOf(text("End of Mail")).bottom),
    );
  });

  test.each(["iphone", "mac"])("on %s, a title that an item replaces prints", async (platform) => {
    render(
      <NavigationStack scroll={scroll} platform={platform}>
        <NavigationTitle displayMode="inline">Recent Calls</NavigationTitle>
        <Toolbar>
          <ToolbarItem placement="principal">
            <button>Missed</button>
          </ToolbarItem>
        </Toolbar>
      </NavigationStack>,
    );
    await nextFrame();
    await emulatePrint();
    const heading = page.getByRole("heading", { name: "Recent Calls" }).element();
    const { x, y, width, height } = heading.getBoundingClientRect();
    expect(width).toBeGreaterThan(50);
    expect(heading.scrollWidth).toBe(heading.clientWidth);
    expect(document.elementFromPoint(x + width / 2, y + height / 2)).toBe(heading);
  });
});

test("in the document, each screen keeps its position through pushes, Back and a sheet", async () => {
  const screen = (name) => (
    <Long name={name}>
      <NavigationLink value="Mail">Open from {name}</NavigationLink>
    </Long>
  );
  const { unmount } = render(
    <StrictMode>
      <NavigationStack scroll="document" history destination={screen}>
        {screen("Home")}
      </NavigationStack>
    </StrictMode>,
  );
  await animationsDone();
  await scrollTo(1200);
  const inHome = topOf("Middle of Home");
  await button("Open from Home").click();
  expect([scrollY, topOf("Middle of Home")]).toEqual([0, inHome]);
  await animationsDone();
  expect(document.documentElement.scrollWidth).toBe(innerWidth);

  await scrollTo(1400);
  const inMail = topOf("Middle of Mail");
  await button("Edit").click();
  await expect.element(page.getByRole("dialog")).toBeVisible();
  await animationsDone();
  await turnWheel(200);
  await nextFrame();
  expect([scrollY, rectOf("[data-screen]:not([aria-hidden]) [data-bar=accessory]").top]).toEqual([
    1400, 54,
  ]);
  history.back();
  await expect.poll(() => document.querySelector("[role=dialog]")).toBe(null);
  expect(scrollY).toBe(1400);

  const atPop = new Promise((resolve) => {
    const check = () =>
      title().textContent === "Home"
        ? resolve([scrollY, topOf("Middle of Mail")])
        : requestAnimationFrame(check);
    check();
  });
  history.back();
  expect(await atPop).toEqual([1200, inMail]);
  await animationsDone();
  expect(topOf("Middle of Home")).toBe(inHome);

  unmount();
  expect([document.documentElement.style.scrollPadding, history.scrollRestoration]).toEqual([
    "",
    "auto",
  ]);
});

test("in the document, each tab keeps its position, under a tab bar that stays", async () => {
  render(
    <TabView defaultValue="Home">
      {["Home", "Mail", "Short"].map((name) => (
        <Tab key={name} value={name} label={name}>
          <NavigationStack scroll="document">
            {name === "Short" ? name : <Long name={name} />}
          </NavigationStack>
        </Tab>
      ))}
    </TabView>,
  );
  async function choose(name) {
    await page.getByRole("tab", { name }).click();
    await nextFrame();
    return scrollY;
  }
  await nextFrame();
  const bar = rectOf("[data-bar=tab]");
  window.scrollTo(0, 1200);
  expect([rectOf("[data-bar=tab]").top, rectOf("[data-bar=bottom]").bottom < bar.top]).toEqual([
    bar.top,
    true,
  ]);
  expect(await choose("Mail")).toBe(0);
  window.scrollTo(0, 700);
  expect(await choose("Short")).toBe(0);
  expect(document.documentElement.scrollHeight).toBe(innerHeight);
  expect([await choose("Home"), await choose("Mail")]).toEqual([1200, 700]);
  expect(page.getByRole("heading").element().closest("[data-bar=top]")).not.toBe(null);
});

test.each(ROUTERS)(
  "in the document, %s starts a push at the top and keeps positions",
  async (router) => {
    const app = createApp(router, "/", { stack: { scroll: "document" } });
    onTestFinished(() => app.dispose?.());
    render(app.ui);
    const follow = (name) => page.getByRole("link", { name }).element().click();
    async function expectAt(url, name, top) {
      await expect
        .poll(() => [location.pathname + location.search, title()?.textContent])
        .toEqual([url, name]);
      await animationsDone();
      expect(scrollY).toBe(top);
    }
    await expectAt("/", "Home", 0);
    await scrollTo(1200);
    follow("Deeper");
    await expectAt("/a", "a", 0);
    await scrollTo(900);
    follow("Sort");
    await expectAt("/a?sort=date", "a", 900);
    await button("Back").click();
    await expectAt("/", "Home", 1200);
  },
);

test("a card passes the wheel on to the page, and with `height: auto` fits its content", async () => {
  const inPage = (style, after = 2000) => (
    <>
      <NavigationStack style={style}>
        <Long name="Card" />
      </NavigationStack>
      <div style={{ height: after }} />
    </>
  );
  const { rerender } = render(inPage({}, 0));
  await expect.poll(() => getComputedStyle(scroller()).overscrollBehaviorY).toBe("contain");

  rerender(inPage({ height: 300 }));
  await scrollTo(9999);
  await expect.poll(() => turnWheel(100).then(() => scrollY)).toBeGreaterThan(0);

  rerender(inPage({ height: "auto" }));
  expect(scroller().scrollHeight).toBe(scroller().clientHeight);
  expect(rectOf("[data-bar=bottom]").top).toBeCloseTo(rectOf(text("End of Card")).bottom);
  rerender(inPage({ height: "auto", maxHeight: 400 }));
  expect(scroller().clientHeight).toBe(400);
});
