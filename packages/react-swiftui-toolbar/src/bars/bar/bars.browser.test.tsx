import type { ReactNode } from "react";
import { describe, expect, onTestFinished, test } from "vitest";
import { page, userEvent } from "vitest/browser";
import {
  button,
  buttonsIn,
  capsulesIn,
  IconButton,
  iconButtons,
  nameOf,
  namesIn,
  rectOf,
} from "../../../../../testing/bars.tsx";
import { animationsDone, nextFrame, render } from "../../../../../testing/render.tsx";
import {
  Button,
  NavigationStack,
  NavigationTitle,
  Picker,
  PickerOption,
  Spacer,
  Toolbar,
  ToolbarItem,
  ToolbarItemGroup,
  ToolbarSpacer,
  ToolbarTitleMenu,
  type NavigationStackProps,
} from "../../index.js";

const app = (children: ReactNode, props?: NavigationStackProps) => (
  <NavigationStack {...props}>
    <div style={{ height: 2000 }}>Content</div>
    <Toolbar>{children}</Toolbar>
  </NavigationStack>
);
const middleOf = ({ x, width }: DOMRect) => x + width / 2;
const scroller = () => document.querySelector("[data-screen-content]")!;
const focused = () => nameOf(document.activeElement);

describe("capsules", () => {
  test("lie behind runs of icons, groups and lone buttons", async () => {
    await page.viewport(1000, 400);
    render(
      app(
        <>
          {iconButtons("ab")}
          <ToolbarSpacer size="fixed" />
          {iconButtons("c")}
          <Button>Text</Button>
          <ToolbarItemGroup>
            <Button>One</Button>
            <Button>Two</Button>
          </ToolbarItemGroup>
          <ToolbarItem sharedBackgroundVisibility="hidden">{iconButtons("d")}</ToolbarItem>
          <ToolbarItem>Plain</ToolbarItem>
          <ToolbarItem>{null}</ToolbarItem>
          {iconButtons("e")}
          <Button buttonRole="confirm" />
        </>,
        { platform: "iphone" },
      ),
    );
    expect(capsulesIn()).toEqual([["a", "b"], ["c"], ["Text"], ["One", "Two"], ["e"], ["Done"]]);
  });

  test("stretch as a control arrives, and rest on first paint and in a resize", async () => {
    const { rerender } = render(app(iconButtons("ab")));
    await nextFrame();
    await page.viewport(360, 700);
    await nextFrame();
    expect(document.getAnimations()).toEqual([]);

    const capsule = document.querySelector("[data-capsule]")!;
    rerender(app(iconButtons("abc")));
    expect(capsule.getBoundingClientRect().width).toBeCloseTo(102, 0);
    await animationsDone();
    expect(capsule.getBoundingClientRect().width).toBeCloseTo(152, 0);
    expect(capsulesIn()).toEqual([[..."abc"]]);
  });

  test.each(["ltr", "rtl"] as const)("lie exactly behind their controls, %s", async (dir) => {
    const items = (placement: "topBarLeading" | "topBarTrailing") =>
      [50.3, 61.4, 47.2].map((width) => (
        <ToolbarItem key={width} placement={placement}>
          <Button style={{ width }}>{width}</Button>
        </ToolbarItem>
      ));
    render(
      <div dir={dir}>
        {app(
          <>
            {items("topBarLeading")}
            {items("topBarTrailing")}
          </>,
        )}
      </div>,
    );
    const edges = (elements: Element[]) =>
      elements
        .map((each) => each.getBoundingClientRect())
        .flatMap(({ left, right }) => [left, right])
        .sort((a, b) => a - b);
    for (const width of [680, 333, 431]) {
      await page.viewport(width, 700);
      await nextFrame();
      expect(edges([...document.querySelectorAll("[data-capsule]")])).toEqual(
        edges(buttonsIn()).map((edge) => expect.closeTo(edge, 1)),
      );
    }
  });

  test("and their controls are mirrored when the document turns right to left", async () => {
    render(
      app(
        <>
          <ToolbarItem placement="topBarLeading">
            <Button>Edit</Button>
          </ToolbarItem>
          {iconButtons("ab")}
        </>,
      ),
    );
    onTestFinished(() => document.documentElement.removeAttribute("dir"));
    document.documentElement.dir = "rtl";
    await nextFrame();
    expect(capsulesIn()).toEqual([["b", "a"], ["Edit"]]);
    button("a").element().focus();
    await userEvent.keyboard("{ArrowLeft}");
    expect(focused()).toBe("b");
  });
});

describe("the bottom bar", () => {
  test("packs from the leading side until a spacer says otherwise, and centres its status", () => {
    render(
      app(
        <>
          <ToolbarItemGroup placement="bottomBar">
            {iconButtons("ab")}
            <Spacer />
            {iconButtons("c")}
          </ToolbarItemGroup>
          <ToolbarItem placement="status">
            <span>3 selected</span>
          </ToolbarItem>
        </>,
      ),
    );
    expect(capsulesIn("bottom")).toEqual([["a", "b"], ["c"]]);
    expect(rectOf(button("a")).left).toBe(20);
    expect(rectOf(button("c")).right).toBe(374);
    expect(middleOf(rectOf(page.getByText("3 selected")))).toBeCloseTo(195, 0);
  });

  test("slides its status aside, one gap from the capsule", () => {
    render(
      app(
        <>
          <ToolbarItem placement="bottomBar">{iconButtons("abcd")}</ToolbarItem>
          <ToolbarItem placement="status">
            <span>3 selected</span>
          </ToolbarItem>
        </>,
      ),
    );
    expect(rectOf(page.getByText("3 selected")).left - rectOf("[data-capsule]").right).toBe(12);
  });

  test("keeps a gap between the bare text of two items", () => {
    render(
      app(
        <>
          <ToolbarItem placement="bottomBar">One</ToolbarItem>
          <ToolbarItem placement="bottomBar">Two</ToolbarItem>
        </>,
      ),
    );
    const [one, two] = [...document.querySelectorAll("[data-placement]")].map((item) => {
      const range = document.createRange();
      range.selectNodeContents(item);
      return range.getBoundingClientRect();
    });
    expect([one!.left, two!.left - one!.right]).toEqual([16, 12]);
  });

  test("stretches an element that holds a spacer", () => {
    render(
      app(
        <ToolbarItem placement="bottomBar">
          <div>
            {iconButtons("a")}
            <Spacer />
            {iconButtons("b")}
          </div>
        </ToolbarItem>,
      ),
    );
    expect([rectOf(button("a")).left, rectOf(button("b")).right]).toEqual([16, 374]);
  });

  test("is not rendered for spacers alone, and takes no space", () => {
    render(app(<ToolbarSpacer placement="bottomBar" />));
    expect(document.querySelector("[data-bar]")).toBeNull();
    expect(scroller().scrollHeight).toBe(2000);
  });

  test("pads the safe area once, under the lowest bar", () => {
    render(
      app(
        <>
          <ToolbarItem placement="bottomOrnament">{iconButtons("o")}</ToolbarItem>
          <ToolbarItem placement="bottomBar">{iconButtons("b")}</ToolbarItem>
        </>,
        { style: { "--toolbar-safe-area-bottom": "34px" } as object },
      ),
    );
    expect(rectOf(button("b")).bottom).toBe(844 - 34);
    expect(rectOf(button("b")).top - rectOf(button("o")).bottom).toBe(11);
    expect(middleOf(rectOf(button("o")))).toBe(195);
  });
});

describe("the title", () => {
  test("collapses into the bar as one heading, and the scroller keeps its size", async () => {
    render(
      app(
        <>
          <NavigationTitle subtitle="3 unread">Inbox</NavigationTitle>
          {iconButtons("abc")}
        </>,
      ),
    );
    const heading = page.getByRole("heading", { name: "Inbox" });
    const sizes = () => [scroller().scrollHeight, scroller().clientHeight];
    const before = sizes();
    expect(heading.element().closest("[data-bar]")).toBeNull();

    scroller().scrollTop = 300;
    await expect
      .poll(() => heading.element().closest("[data-zone]")?.getAttribute("data-zone"))
      .toBe("center");
    expect(sizes()).toEqual(before);
    expect(scroller().scrollTop).toBe(300);
    expect(capsulesIn()).toEqual([[..."abc"]]);

    scroller().scrollTop = 0;
    await expect.poll(() => heading.element().closest("[data-bar]")).toBeNull();
    expect(sizes()).toEqual(before);
  });

  test("is centred while it can be, then slides, then truncates", () => {
    const titled = (title: string) =>
      app(
        <>
          <NavigationTitle displayMode="inline">{title}</NavigationTitle>
          {iconButtons("ab")}
        </>,
      );
    const { rerender } = render(titled("Short"));
    const heading = document.querySelector("h1")!;
    expect(middleOf(rectOf("h1"))).toBeCloseTo(195, 0);
    rerender(titled("Rather longer than that"));
    expect(rectOf("h1").right).toBeCloseTo(374 - 102 - 12, 0);
    expect(heading.scrollWidth).toBe(heading.clientWidth);
    rerender(titled("<b>Far too long</b> ".repeat(30)));
    expect([rectOf("h1").left, rectOf("h1").right]).toEqual([16, 260]);
    expect(heading.children).toHaveLength(0);
  });

  test("is centred over a wider subtitle", () => {
    render(
      app(
        <NavigationTitle displayMode="inline" subtitle="Updated just now">
          Inbox
        </NavigationTitle>,
      ),
    );
    expect(middleOf(rectOf("h1"))).toBeCloseTo(195, 0);
    expect(middleOf(rectOf(page.getByText("Updated just now")))).toBeCloseTo(195, 0);
  });

  test("gives its place to a title item, which is then the heading", () => {
    render(
      app(
        <>
          <NavigationTitle>Plain</NavigationTitle>
          <ToolbarItem placement="title">Fancy</ToolbarItem>
        </>,
      ),
    );
    expect(page.getByRole("heading").elements().map(nameOf)).toEqual(["Fancy"]);
  });

  test("gives its place to a principal item, and its menu too", () => {
    const withPrincipal = (menu: ReactNode) =>
      app(
        <>
          <NavigationTitle displayMode="inline">Inbox</NavigationTitle>
          <ToolbarItem placement="principal">Build</ToolbarItem>
          {menu}
        </>,
      );
    const { rerender } = render(withPrincipal(null));
    expect(rectOf("h1").width).toBeLessThanOrEqual(1);
    rerender(
      withPrincipal(
        <ToolbarTitleMenu>
          <Button>Print</Button>
        </ToolbarTitleMenu>,
      ),
    );
    expect(rectOf("h1").width).toBeLessThanOrEqual(1);
    expect(namesIn()).toEqual(["Build"]);
  });

  test("keeps 80 px at the leading side of a crowded mac bar", () => {
    render(
      app(
        <>
          <NavigationTitle>A long enough window title</NavigationTitle>
          {iconButtons("abcdefghijkl")}
        </>,
        { platform: "mac" },
      ),
    );
    expect(rectOf("h1").left).toBe(12);
    expect(rectOf("h1").width).toBeGreaterThanOrEqual(80);
    expect(namesIn()).toContain("More");
  });
});

describe("by keyboard", () => {
  test("a bar is one tab stop, and the arrows pass over what is disabled", async () => {
    render(
      <NavigationStack>
        <button>Page</button>
        <Toolbar>
          {iconButtons("a")}
          <IconButton disabled>b</IconButton>
          {iconButtons("cd")}
        </Toolbar>
      </NavigationStack>,
    );
    await expect.element(page.getByRole("toolbar", { name: "Top bar" })).toBeVisible();
    button("a").element().focus();
    const visited = [];
    for (const key of [
      "{ArrowRight}",
      "{End}",
      "{ArrowRight}",
      "{ArrowLeft}",
      "{Tab}",
      "{Shift>}{Tab}{/Shift}",
      "{Home}",
    ]) {
      await userEvent.keyboard(key);
      visited.push(focused());
    }
    expect(visited).toEqual(["c", "d", "a", "d", "Page", "d", "a"]);
  });

  test("the arrows reach a status where it is placed", async () => {
    render(
      app(
        <>
          <ToolbarItem placement="bottomBar">
            {iconButtons("a")}
            <Spacer />
            {iconButtons("c")}
          </ToolbarItem>
          <ToolbarItem placement="status">{iconButtons("b")}</ToolbarItem>
        </>,
      ),
    );
    button("a").element().focus();
    await userEvent.keyboard("{ArrowRight}");
    expect(focused()).toBe("b");
  });

  test("a field keeps its arrows, and the controls after it can be reached", async () => {
    render(
      app(
        <>
          {iconButtons("a")}
          <ToolbarItem>
            <input aria-label="Find" size={8} />
          </ToolbarItem>
          {iconButtons("b")}
        </>,
      ),
    );
    button("a").element().focus();
    await userEvent.keyboard("{ArrowRight}ac{ArrowLeft}b{Home}1{End}2");
    await expect.element(page.getByRole("textbox")).toHaveValue("1abc2");
    await userEvent.keyboard("{Tab}");
    expect(focused()).toBe("b");
  });

  test("an icon's title shows as a tooltip, until Escape", async () => {
    render(
      app(
        <>
          {iconButtons("a")}
          <IconButton help="Write a message">Compose</IconButton>
        </>,
      ),
    );
    // An earlier test may have left the mouse on a button, which it then could not enter.
    await page.getByText("Content").hover({ position: { x: 10, y: 300 } });
    // Tooltips begin just after the first paint.
    await nextFrame();
    button("a").element().focus();
    await userEvent.keyboard("{ArrowRight}");
    await expect.element(page.getByRole("tooltip")).toHaveTextContent("Write a message");
    await userEvent.keyboard("{Escape}");
    await expect.element(page.getByRole("tooltip")).not.toBeInTheDocument();
    await button("a").hover();
    await expect.element(page.getByRole("tooltip")).toHaveTextContent("a");
  });
});

test("a stack fills a parent that has a height, and goes by its own width", async () => {
  await page.viewport(1000, 800);
  const { container } = render(<div style={{ height: 300 }}>{app(null)}</div>);
  const stack = document.querySelector("[data-navigation-stack]");
  expect(rectOf("[data-navigation-stack]").height).toBe(300);
  expect(stack).toHaveAttribute("data-platform", "ipad");
  container.style.width = "699px";
  await nextFrame();
  expect(stack).toHaveAttribute("data-platform", "iphone");
});

test("a page's rule for headings, as in Vite's starter, does not squeeze the title", () => {
  render(
    <>
      <style>{"h1 { letter-spacing: -1.68px }"}</style>
      {app(<NavigationTitle displayMode="inline">Inbox</NavigationTitle>)}
    </>,
  );
  expect(getComputedStyle(page.getByRole("heading").element()).letterSpacing).toBe("normal");
});

test("segments in the bottom bar have a button's colour, and not a caption's", () => {
  render(
    app(
      <ToolbarItem placement="bottomBar">
        <Button>Today</Button>
        <Picker label="View" variant="segmented">
          <PickerOption value="week">Week</PickerOption>
        </Picker>
      </ToolbarItem>,
    ),
  );
  const { color } = getComputedStyle(button("Today").element());
  expect(page.getByRole("radio")).toHaveStyle({ color });
});
