import { useVirtualizer, useWindowVirtualizer } from "@tanstack/react-virtual";
import { StrictMode } from "react";
import { createBrowserRouter, Link, Outlet, RouterProvider, ScrollRestoration } from "react-router";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { page } from "vitest/browser";
import { button, rectOf } from "../../../../../testing/bars.tsx";
import { animationsDone, nextFrame, render } from "../../../../../testing/render.tsx";
import { touchAt } from "../../../../../testing/touch.ts";
import {
  NavigationLink,
  NavigationStack,
  NavigationTitle,
  Toolbar,
  ToolbarItem,
  useBarInsets,
  useScrollContainer,
} from "../../index.js";
import { RouterStack } from "../../routers/adapters/react-router.js";
import { pageMotionCode } from "../../routers/page-controller.js";
import { motionCode } from "../navigation/lazy.js";
import { documentScrollCode } from "./useDocumentScroll.js";

const ownUrl = location.href;
afterAll(() => history.replaceState(null, "", ownUrl));

const COUNT = 10_000;
const HEIGHT = 44;
const LARGE_TITLE = 52;

function useOptions() {
  const { top, bottom } = useBarInsets();
  return {
    count: COUNT,
    estimateSize: () => HEIGHT,
    scrollMargin: top + LARGE_TITLE,
    scrollPaddingStart: top,
    scrollPaddingEnd: bottom,
  };
}

const LISTS = {
  screen: function ScreenList({ Row }) {
    const container = useScrollContainer();
    const list = useVirtualizer({ ...useOptions(), getScrollElement: () => container });
    return <Rows list={list} Row={Row} />;
  },
  document: function DocumentList({ Row }) {
    const container = useScrollContainer();
    const getScrollElement = () => (container === document.documentElement ? window : null);
    const list = useWindowVirtualizer({ ...useOptions(), getScrollElement });
    return <Rows list={list} Row={Row} />;
  },
};

function Rows({ list, Row }) {
  return (
    <>
      <NavigationTitle>Rows</NavigationTitle>
      <Toolbar>
        <ToolbarItem placement="bottomBar">
          <button onClick={() => list.scrollToIndex(5000, { align: "start" })}>Middle</button>
          <button onClick={() => list.scrollToIndex(COUNT - 1)}>End</button>
        </ToolbarItem>
      </Toolbar>
      <div style={{ position: "relative", height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index, start, size }) => (
          <div
            key={index}
            data-row={index}
            style={{ position: "absolute", top: start - list.options.scrollMargin, height: size }}
          >
            <Row index={index} />
          </div>
        ))}
      </div>
    </>
  );
}

const detail = (
  <>
    <NavigationTitle>Detail</NavigationTitle>
    <p>Short</p>
  </>
);

const STACKS = {
  NavigationStack(scroll, List) {
    const Row = ({ index }) => <NavigationLink value={index}>Row {index}</NavigationLink>;
    return (
      <NavigationStack scroll={scroll} destination={() => detail}>
        <List Row={Row} />
      </NavigationStack>
    );
  },
  RouterStack(scroll, List) {
    const Row = ({ index }) => <Link to={`/${index}`}>Row {index}</Link>;
    const element = (
      <>
        <RouterStack scroll={scroll}>
          <Outlet />
        </RouterStack>
        <ScrollRestoration />
      </>
    );
    const children = [
      { index: true, element: <List Row={Row} /> },
      { path: ":index", element: detail },
    ];
    history.pushState(null, "", "/");
    const router = createBrowserRouter([{ element, children }]);
    onTestFinished(() => router.dispose());
    return <RouterProvider router={router} />;
  },
};

const row = (index) => document.querySelector(`[data-row="${index}"]`);
const topOf = (index) => row(index)?.getBoundingClientRect().top;
const heading = (name) => expect.element(page.getByRole("heading", { name })).toBeVisible();

describe.each(Object.keys(STACKS))("10,000 rows in a %s", (stack) => {
  test.each(["screen", "document"])("scroll the %s, and are restored by a pop", async (scroll) => {
    await Promise.all([motionCode, pageMotionCode, documentScrollCode].map((code) => code.load()));
    render(<StrictMode>{STACKS[stack](scroll, LISTS[scroll])}</StrictMode>);
    await button("Middle").click();
    const barBottom = rectOf("[data-bar=top]").bottom;
    await expect.poll(() => topOf(5000)).toBe(barBottom);
    expect(topOf(4999)).toBe(barBottom - HEIGHT);
    expect(topOf(5017) + HEIGHT).toBeGreaterThan(innerHeight);
    expect(document.querySelectorAll("[data-row]").length).toBeLessThan(30);
    expect(scrollY > 0).toBe(scroll === "document");

    const link = () => row(5005).firstElementChild;
    link().focus();
    link().click();
    await heading("Detail");
    await nextFrame();
    expect([scrollY, topOf(5000)]).toEqual([0, barBottom]);
    await animationsDone();

    const finger = await touchAt({ x: 5, y: 300 });
    await finger.moveTo({ x: 300, y: 300 }, { steps: 3 });
    expect(topOf(5000)).toBe(barBottom);
    await finger.lift(300);
    await heading("Rows");
    await animationsDone();
    expect(topOf(5000)).toBe(barBottom);
    expect(document.activeElement).toBe(link());

    await button("End").click();
    await expect.poll(() => topOf(COUNT - 1) + HEIGHT).toBe(rectOf("[data-bar=bottom]").top);
  });
});
