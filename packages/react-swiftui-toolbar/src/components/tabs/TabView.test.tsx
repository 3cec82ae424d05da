import { act, render, screen, within } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { createRef, lazy, StrictMode, Suspense, useState, type ReactNode } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { Link, MemoryRouter, useLocation } from "react-router";
import { expect, onTestFinished, test, vi } from "vitest";
import {
  Button,
  NavigationLink,
  NavigationSplitView,
  NavigationStack,
  NavigationTitle,
  preloadOverlays,
  Sheet,
  Tab,
  TabView,
  ToolbarAppearance,
  type TabViewProps,
} from "../../index.js";

const tab = (name: string) => screen.getByRole("tab", { name });
const names = (options = {}) => screen.queryAllByRole("tab", options).map((it) => it.textContent);
const current = () => names({ selected: true });
const heading = () => screen.getByRole("heading").textContent;
const show = (ui: ReactNode) => render(ui, { wrapper: StrictMode });

function Stack({ name, children }: { name: string; children?: ReactNode }) {
  return (
    <NavigationStack<number>
      destination={(depth) => (
        <>
          <NavigationTitle>{`${name} ${depth}`}</NavigationTitle>
          <NavigationLink value={depth + 1}>Next</NavigationLink>
          {depth === 2 && <ToolbarAppearance for="tabBar" visibility="hidden" />}
        </>
      )}
    >
      <NavigationTitle>{name}</NavigationTitle>
      <NavigationLink value={1}>Next</NavigationLink>
      {children}
    </NavigationStack>
  );
}

const Wrapped = ({ name, children }: { name: string; children?: ReactNode }) => (
  <Tab value={name} label={name}>
    <Stack name={name}>{children}</Stack>
  </Tab>
);

const view = (letters: string, props?: TabViewProps) => (
  <TabView {...props}>
    {[...letters].map((name, index) => (
      <Wrapped key={letters.indexOf(name) === index ? name : index} name={name} />
    ))}
  </TabView>
);

const next = () => userEvent.click(screen.getByRole("button", { name: "Next" }));

test("a tab mounts when chosen, keeps its path, and pops to its root when pressed again", async () => {
  const onValueChange = vi.fn();
  show(view("AB", { onValueChange }));
  expect(screen.getAllByRole("heading", { hidden: true })).toHaveLength(1);
  await next();
  await userEvent.click(tab("B"));
  expect([heading(), current()]).toEqual(["B", ["B"]]);
  expect(screen.getByRole("tabpanel", { name: "B" }).id).toBe(
    tab("B").getAttribute("aria-controls"),
  );

  await userEvent.click(tab("A"));
  expect(heading()).toBe("A 1");
  await userEvent.click(tab("A"));
  expect(heading()).toBe("A");
  expect(onValueChange.mock.calls).toEqual([["B"], ["A"]]);
});

test("pressing the current tab takes a narrow split view back to its sidebar", async () => {
  show(
    <TabView>
      <Tab value="Mail">
        <NavigationSplitView
          defaultCompactColumn="detail"
          sidebar={<NavigationTitle>Boxes</NavigationTitle>}
          detail={<Stack name="Inbox" />}
        />
      </Tab>
    </TabView>,
  );
  await next();
  await userEvent.click(tab("Mail"));
  expect(heading()).toBe("Boxes");
});

test("the bar follows tabs that come, go, move and change, and the app may refuse a choice", async () => {
  const warn = vi.spyOn(console, "warn");
  const { rerender } = show(view("AB", { value: "B" }));
  await userEvent.click(tab("A"));
  expect(current()).toEqual(["B"]);
  rerender(view("CBA", { value: "C" }));
  expect([names(), heading()]).toEqual([["C", "B", "A"], "C"]);

  const ref = createRef<HTMLElement>();
  for (const badge of [1, 2]) {
    rerender(
      <TabView>
        <Tab ref={ref} value="in" label="Inbox" badge={badge} className="mine" />
      </TabView>,
    );
    expect(tab("Inbox")).toHaveAccessibleDescription(`${badge}`);
  }
  expect(ref.current).toBe(tab("Inbox"));
  expect(ref.current).toHaveClass("mine");
  expect(warn).not.toHaveBeenCalled();
});

test("a screen hides the bar only while it is in front", async () => {
  show(view("AB"));
  await next();
  await next();
  expect(names()).toEqual([]);
  await next();
  expect(names()).toEqual(["A", "B"]);
  await userEvent.click(screen.getByRole("button", { name: "Back" }));
  expect(names()).toEqual([]);
});

test("a hidden tab has no shortcuts and no sheets, and gives up the focus", async () => {
  await preloadOverlays();
  const onClick = vi.fn();
  const app = (value: string, open: boolean) => (
    <TabView value={value}>
      <Wrapped name="A">
        <Button shortcut="alt+s" onClick={onClick}>
          Save
        </Button>
        <Sheet open={open} aria-label="Edit" />
      </Wrapped>
      <Wrapped name="B" />
    </TabView>
  );
  const { rerender } = show(app("A", false));
  await userEvent.keyboard("{Alt>}s{/Alt}");
  expect(onClick).toHaveBeenCalledOnce();
  screen.getByRole("button", { name: "Save" }).focus();

  rerender(app("B", true));
  expect(tab("B")).toHaveFocus();
  await userEvent.keyboard("{Alt>}s{/Alt}");
  expect(onClick).toHaveBeenCalledOnce();
  expect(screen.queryByRole("dialog")).toBeNull();
  rerender(app("A", true));
  expect(await screen.findByRole("dialog", { name: "Edit" })).toBeInTheDocument();
});

test("the arrow keys choose tabs in one tab stop, and pass a disabled one", async () => {
  show(
    <TabView>
      <Tab value="A" />
      <Tab value="B" disabled />
      <Tab value="C" />
      <Tab value="find" tabRole="search" />
    </TabView>,
  );
  act(() => tab("A").focus());
  await userEvent.keyboard("{ArrowRight}");
  expect(current()).toEqual(["C"]);
  expect(screen.getAllByRole("tab").filter((each) => each.tabIndex === 0)).toEqual([tab("C")]);
  await userEvent.keyboard("{End}");
  expect(current()).toEqual(["C"]);
  await userEvent.keyboard("{Enter}");
  expect(current()).toEqual(["Search"]);
  await userEvent.keyboard("{ArrowRight}");
  expect(current()).toEqual(["A"]);
});

test("link tabs are a router's links, in front of the other children", async () => {
  function Layout() {
    const { pathname } = useLocation();
    const [count, setCount] = useState(0);
    return (
      <TabView value={pathname === "/other" ? null : pathname}>
        <Tab value="/" label="Home" link={<Link to="/" />} />
        <Tab value="/albums" label="Albums" link={<Link to="/albums" />} />
        <button onClick={() => setCount(count + 1)}>{`${pathname} ${count}`}</button>
        <Link to="/other">Other</Link>
      </TabView>
    );
  }
  show(
    <MemoryRouter>
      <Layout />
    </MemoryRouter>,
  );
  const bar = within(screen.getByRole("navigation", { name: "Tabs" }));
  await userEvent.click(screen.getByRole("button"));
  await userEvent.click(bar.getByRole("link", { name: "Albums" }));
  expect(bar.getByRole("link", { current: "page" })).toHaveAttribute("href", "/albums");
  expect(screen.getByRole("button")).toHaveTextContent("/albums 1");
  await userEvent.click(screen.getByRole("link", { name: "Other" }));
  expect(bar.queryByRole("link", { current: "page" })).toBeNull();
});

test("the server's HTML has the bar and the current tab, and hydrates in place", async () => {
  const logged = vi.spyOn(console, "error");
  const ui = <StrictMode>{view("ABCDEF")}</StrictMode>;
  const container = document.body.appendChild(document.createElement("div"));
  container.innerHTML = renderToString(ui);
  const first = tab("A");
  expect(first.closest("[data-bar=tab]")).not.toBeNull();
  expect([names(), current(), heading()]).toEqual([["A", "B", "C", "D", "More"], ["A"], "A"]);

  const onRecoverableError = vi.fn();
  const root = await act(() => hydrateRoot(container, ui, { onRecoverableError }));
  onTestFinished(() => {
    act(() => root.unmount());
    container.remove();
  });
  expect(tab("A")).toBe(first);
  expect([...logged.mock.calls, ...onRecoverableError.mock.calls]).toEqual([]);
});

test.each([
  [view("ABA"), 'two tabs with the value "A"'],
  [view("AB", { defaultValue: "Z" }), 'no tab with the value "Z"'],
])("misuse %# warns, and the bar works", async (ui, message) => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  show(ui);
  expect(warn.mock.calls).toEqual([[expect.stringContaining(message)]]);
  expect([names(), current(), heading()]).toEqual([["A", "B"], ["A"], "A"]);
  await userEvent.click(tab("B"));
  expect(heading()).toBe("B");
});

test("a tab outside a view warns, and shows its content", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  show(<Wrapped name="A" />);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining("outside any <TabView>"));
  expect(heading()).toBe("A");
});

test("a panel stops being a Tab stop once its stack has loaded", async () => {
  const Stack = lazy(async () => ({ default: () => <NavigationStack>Loaded</NavigationStack> }));
  render(
    <TabView>
      <Tab value="a" label="A">
        <Suspense fallback="Loading">
          <Stack />
        </Suspense>
      </Tab>
    </TabView>,
  );
  expect(screen.getByRole("tabpanel")).toHaveAttribute("tabindex", "0");
  await screen.findByText("Loaded");
  expect(screen.getByRole("tabpanel")).not.toHaveAttribute("tabindex");
});
