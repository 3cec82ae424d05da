import * as TanStack from "@tanstack/react-router";
import { render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { lazy, StrictMode } from "react";
import { renderToString } from "react-dom/server";
import { BrowserRouter, Link, MemoryRouter, Route, Routes, StaticRouter } from "react-router";
import { afterEach, describe, expect, test, vi } from "vitest";
import { NavigationTitle } from "../index.js";
import { RouterStack } from "./adapters/react-router.js";
import { RouterStack as TanStackStack } from "./adapters/tanstack-router.js";
import { loadPages, savePages } from "./history/page-storage.js";

const Page = ({ name }) => (
  <>
    <NavigationTitle>{name}</NavigationTitle>
    <Link to="/notes/1">Open</Link>
    <Link to="/outside">Sign in</Link>
  </>
);

const Pages = (props) => (
  <RouterStack {...props}>
    <Routes>
      <Route index element={<Page name="Home" />} />
      <Route path="*" element={<Page name="Note" />} />
    </Routes>
  </RouterStack>
);

const heading = (name) => screen.findByRole("heading", { name });
const back = () => userEvent.click(screen.getByRole("button", { name: "Back" }));
const scroller = () => document.querySelector("[data-screen-content]");

afterEach(() => {
  sessionStorage.clear();
  history.replaceState(null, "", "/");
});

test("it pushes and pops in jsdom, and returns the focus to the link", async () => {
  render(<Pages />, { wrapper: MemoryRouter, reactStrictMode: true });
  await userEvent.click(screen.getByRole("link", { name: "Open" }));
  await heading("Note");
  await back();
  await heading("Home");
  expect(screen.getByRole("link", { name: "Open" })).toHaveFocus();
  expect(screen.queryByRole("button", { name: "Back" })).toBe(null);
});

test("Back leaves the page while a link's page is still suspended", async () => {
  const Slow = lazy(() => new Promise(() => {}));
  render(
    <RouterStack>
      <Routes>
        <Route index element={<Page name="Home" />} />
        <Route path="notes/1" element={<Page name="Note" />} />
        <Route path="outside" element={<Slow />} />
      </Routes>
    </RouterStack>,
    { wrapper: BrowserRouter },
  );
  await userEvent.click(screen.getByRole("link", { name: "Open" }));
  await heading("Note");
  await userEvent.click(screen.getByRole("link", { name: "Sign in" }));
  expect(location.pathname).toBe("/outside");
  await back();
  await heading("Home");
});

test("an address that cannot be decoded is a page like any other", async () => {
  vi.spyOn(console, "warn").mockImplementation(() => {});
  history.replaceState(null, "", "/100%");
  render(<Pages />, { wrapper: BrowserRouter });
  await back();
  await heading("Home");
});

describe("on a server, a page has its title and, unless it is a root, its Back", () => {
  test("with React Router", () => {
    const html = (url) =>
      renderToString(
        <StaticRouter location={url}>
          <Pages />
        </StaticRouter>,
      );
    expect(html("/notes/1")).toMatch(/aria-label="Back".*<h1[^>]*>Note</);
    expect(html("/")).not.toContain("Back");
  });

  test("with TanStack Router", async () => {
    const root = TanStack.createRootRoute({
      component: () => (
        <TanStackStack>
          <TanStack.Outlet />
        </TanStackStack>
      ),
    });
    const note = TanStack.createRoute({
      getParentRoute: () => root,
      path: "/notes/$id",
      component: () => <NavigationTitle>Note</NavigationTitle>,
    });
    const router = TanStack.createRouter({
      routeTree: root.addChildren([note]),
      history: TanStack.createMemoryHistory({ initialEntries: ["/notes/1"] }),
    });
    await router.load();
    expect(renderToString(<TanStack.RouterProvider router={router} />)).toMatch(
      /aria-label="Back".*<h1[^>]*>Note</,
    );
  });
});

describe("misuse", () => {
  test.each([
    ["react-router", RouterStack],
    ["tanstack-router", TanStackStack],
  ])("the stack of %s says that it has no router", (entry, Stack) => {
    expect(() => renderToString(<Stack />)).toThrow(`/${entry}" has no router around it`);
  });

  test.each([
    ["loops", (path) => (path === "/a" ? "/b" : "/a"), /never reaches a root page/],
    ["has no end", (path) => `${path}/up`, /never reaches a root page/],
    ["names another site", () => "https://example.com", /not a path in this site/],
    ["has no scheme", () => "//example.com", /not a path in this site/],
    ["has a backslash", () => "/\\example.com", /not a path in this site/],
    ["hides a second slash", () => "/.//example.com", /not a path in this site/],
    ["returns nothing", () => undefined, /returned undefined/],
  ])("a parentOf that %s is reported, and Back leads home", async (_, parentOf, message) => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    history.replaceState(null, "", "/a");
    render(<Pages parentOf={parentOf} />, { wrapper: BrowserRouter });
    expect(warn).toHaveBeenCalledWith(expect.stringMatching(message));
    await back();
    await heading("Home");
    expect(screen.queryByRole("button", { name: "Back" })).toBe(null);
  });
});

describe("stored pages", () => {
  const KEY = "react-swiftui-toolbar:pages";
  const page = { pathname: "/", index: 0, key: "/", scrollTop: 40 };
  const stored = (pages, rest) =>
    JSON.stringify({ version: 1, timeOrigin: performance.timeOrigin, pages, ...rest });

  test("a page keeps its position over a visit to a route outside the stack", async () => {
    render(
      <StrictMode>
        <BrowserRouter>
          <Routes>
            <Route path="outside" element={<h1>Outside</h1>} />
            <Route path="*" element={<Pages />} />
          </Routes>
        </BrowserRouter>
      </StrictMode>,
    );
    scroller().scrollTop = 300;
    await userEvent.click(screen.getByRole("link", { name: "Sign in" }));
    await heading("Outside");
    history.back();
    await heading("Home");
    expect(scroller().scrollTop).toBe(300);
  });

  test.each([
    ["is not JSON", "{", []],
    ["is null", "null", []],
    ["has no list", stored(7), []],
    ["has another version", stored([page], { version: 2 }), []],
    ["is from an earlier visit", stored([page], { timeOrigin: 1 }), []],
    [
      "has broken pages",
      stored([null, { ...page, index: "0" }, { ...page, link: null }, page]),
      [page],
    ],
  ])("a value that %s gives what is sound", (_, text, pages) => {
    sessionStorage.setItem(KEY, text);
    expect(loadPages()).toEqual(pages);
  });

  test("an outsize page is left out", () => {
    savePages([page, { ...page, index: 1, pathname: "/".repeat(5000) }]);
    expect(loadPages()).toEqual([page]);
  });

  test("the stack works where storage is refused", async () => {
    vi.spyOn(globalThis, "sessionStorage", "get").mockImplementation(() => {
      throw new DOMException("Denied", "SecurityError");
    });
    render(<Pages />, { wrapper: BrowserRouter });
    await userEvent.click(screen.getByRole("link", { name: "Open" }));
    dispatchEvent(new Event("pagehide"));
    await back();
    await heading("Home");
    vi.restoreAllMocks();
  });
});
