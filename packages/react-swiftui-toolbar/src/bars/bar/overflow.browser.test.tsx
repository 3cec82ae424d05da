import { useState, type ReactNode } from "react";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { page, userEvent } from "vitest/browser";
import {
  button,
  buttonsIn,
  capsulesIn,
  DOT,
  IconButton,
  iconButtons,
  menuRow,
  nameOf,
  namesIn,
  rectOf,
  rowNames,
} from "../../../../../testing/bars.tsx";
import { animationsDone, nextFrame, render } from "../../../../../testing/render.tsx";
import {
  Button,
  ControlGroup,
  NavigationStack,
  NavigationTitle,
  Toolbar,
  ToolbarItem,
  ToolbarItemGroup,
  type NavigationStackProps,
} from "../../index.js";

const app = (children: ReactNode, props?: NavigationStackProps) => (
  <NavigationStack {...props}>
    <Toolbar>{children}</Toolbar>
  </NavigationStack>
);

/** Resolves with what `read` finds just before the frame that shows the new width is painted. */
function resize<Found>(container: HTMLElement, width: number, read: () => Found): Promise<Found> {
  return new Promise((resolve) => {
    const observer = new ResizeObserver(() => {
      observer.disconnect();
      resolve(read());
    });
    requestAnimationFrame(() => {
      container.style.width = `${width}px`;
      observer.observe(container);
    });
  });
}

const errors = vi.fn();
beforeEach(() => addEventListener("error", errors));
afterEach(() => {
  removeEventListener("error", errors);
  expect(errors).not.toHaveBeenCalled();
});

test("a sweep from 700 px to 200 px and back shows the same, unclipped, in every frame", async () => {
  await page.viewport(800, 200);
  const { container } = render(
    app(
      <>
        <NavigationTitle displayMode="inline">A title of some length</NavigationTitle>
        <ToolbarItem placement="topBarLeading">
          <Button>Select</Button>
        </ToolbarItem>
        <ToolbarItem visibilityPriority="low">
          <Button>Archive</Button>
        </ToolbarItem>
        <ToolbarItemGroup>{iconButtons("abcdefg")}</ToolbarItemGroup>
      </>,
    ),
  );
  const inspect = () => {
    const boxes = [...buttonsIn(), document.querySelector("h1")!].map((each) =>
      each.getBoundingClientRect(),
    );
    boxes.sort((a, b) => a.x - b.x);
    const limits = [
      15.9,
      ...boxes.flatMap(({ left, right }) => [left, right]),
      container.offsetWidth - 15.9,
    ];
    expect(limits).toEqual(limits.toSorted((a, b) => a - b));
    expect(capsulesIn().flat()).toEqual(namesIn());
    return namesIn().join();
  };
  const shown = new Map<number, string>();
  for (let width = 700; width >= 200; width -= 4)
    shown.set(width, await resize(container, width, inspect));
  for (let width = 204; width <= 700; width += 4)
    expect(await resize(container, width, inspect)).toBe(shown.get(width));
  expect(shown.get(696)).toBe("Select,Archive,a,b,c,d,e,f,g");
  expect(shown.get(200)).toBe("More");
});

test.each([
  ["iphone", 390, 5],
  ["ipad", 820, 5],
  ["mac", 1200, 10],
] as const)(
  "of ten icons under a large title, %s at %d px shows %d",
  async (platform, width, count) => {
    await page.viewport(width, 600);
    render(
      app(
        <>
          <NavigationTitle>Lots of Actions</NavigationTitle>
          <ToolbarItem placement="topBarLeading">{iconButtons("L")}</ToolbarItem>
          <ToolbarItemGroup>{iconButtons("0123456789")}</ToolbarItemGroup>
        </>,
        { platform },
      ),
    );
    expect(namesIn().filter((name) => /\d/.test(name))).toHaveLength(count);
  },
);

test("of hundreds of controls as many show as fit, however narrow they are or wide the bar grows", async () => {
  const narrow = Array.from({ length: 300 }, (_, index) => (
    <button
      key={index}
      className="narrow"
      style={{ width: 8, padding: 0 }}
      aria-label={`${index}`}
    />
  ));
  const { container } = render(
    app(<ToolbarItemGroup>{narrow}</ToolbarItemGroup>, { platform: "iphone" }),
  );
  const fitting = (width: number) => Math.floor((width - 32 - 44 - 12 - 8 + 6) / 14);
  expect(namesIn()).toHaveLength(fitting(390) + 1);
  expect(await resize(container, 1500, namesIn)).toHaveLength(fitting(1500) + 1);
  await resize(container, 390, () => {});
  await button("More").click();
  await expect.poll(() => rowNames().length).toBe(300 - fitting(390));
});

test("with exactly the space for all there is no More", async () => {
  const { container } = render(app(iconButtons("abcd")));
  expect(await resize(container, 32 + 202, namesIn)).toEqual([..."abcd"]);
  expect(await resize(container, 32 + 201, namesIn)).toEqual([..."ab", "More"]);
});

test("More goes when all that it held renders nothing", async () => {
  function Vanishes() {
    const [isGone, setGone] = useState(false);
    return isGone ? null : <Button onClick={() => setGone(true)}>Vanish</Button>;
  }
  render(
    app(
      <ToolbarItem placement="secondaryAction">
        <Vanishes />
      </ToolbarItem>,
    ),
  );
  await button("More").click();
  await menuRow("Vanish").click();
  await expect.poll(() => document.querySelector("[data-bar]")).toBeNull();
});

describe("fits again with no resize of the bar", () => {
  test("when a label grows or shrinks, shown or overflowed", async () => {
    const withLabel = (label: string) =>
      app(
        <>
          {iconButtons("abc")}
          <Button>{label}</Button>
        </>,
      );
    const { rerender } = render(withLabel("Go"));
    rerender(withLabel("A label much too long for the room that is left"));
    await animationsDone();
    expect(namesIn()).toEqual([..."abc", "More"]);
    rerender(withLabel("Go"));
    await animationsDone();
    expect(namesIn()).toEqual([..."abc", "Go"]);
  });

  test("when the text size changes", async () => {
    render(app(iconButtons("abcde")));
    await animationsDone();
    onTestFinished(() => void (document.documentElement.style.fontSize = ""));
    document.documentElement.style.fontSize = "200%";
    await nextFrame();
    expect(namesIn()).toEqual([..."ab", "More"]);
    document.documentElement.style.fontSize = "";
    await nextFrame();
    expect(namesIn()).toEqual([..."abcde"]);
  });

  test("when a stylesheet widens a control", async () => {
    render(
      app(
        <>
          {iconButtons("abc")}
          <IconButton className="widened">d</IconButton>
        </>,
      ),
    );
    await animationsDone();
    await nextFrame();
    const style = document.head.appendChild(document.createElement("style"));
    onTestFinished(() => style.remove());
    style.textContent = ".widened { width: 300px }";
    await nextFrame();
    expect(namesIn()).toEqual([..."abc", "More"]);
  });

  test("when a stack that mounted out of sight appears", async () => {
    const hiddenApp = (hidden: boolean) => (
      <div hidden={hidden}>{app(iconButtons("abcdefghi"))}</div>
    );
    const { rerender } = render(hiddenApp(true));
    await nextFrame();
    rerender(hiddenApp(false));
    await nextFrame();
    expect(namesIn()).toEqual([..."abcdef", "More"]);
  });
});

test("an open More shows a new label in place, and closes into the bar when all fit", async () => {
  const withLast = (letters: string, last: string) =>
    app(
      <>
        {iconButtons(letters)}
        <IconButton>{last}</IconButton>
      </>,
    );
  const { rerender } = render(withLast("abcdefgh", "Old"));
  await button("More").click();
  await expect.poll(rowNames).toEqual(["g", "h", "Old"]);
  await animationsDone();
  const before = rectOf("[role=menu]");

  rerender(withLast("abcdefgh", "New"));
  await animationsDone();
  expect(rowNames()).toEqual(["g", "h", "New"]);
  expect(rectOf("[role=menu]")).toEqual(before);

  rerender(withLast("ab", "New"));
  await expect.element(page.getByRole("menu")).not.toBeInTheDocument();
  expect(nameOf(document.activeElement)).toBe("New");
});

test("the focus moves to More when its control overflows, and the control leaves the tree", async () => {
  const { container } = render(app(iconButtons("abcde")));
  button("e").element().focus();
  await resize(container, 200, () => {});
  expect(nameOf(document.activeElement)).toBe("More");
  expect(button("e").query()).toBeNull();
});

test.each([ToolbarItemGroup, ControlGroup])(
  "a labelled group folds, and then leaves as a submenu (%#)",
  async (Group) => {
    const pressed = vi.fn();
    const { container } = render(
      app(
        <>
          {iconButtons("ab")}
          <Group label="Format" icon={DOT}>
            {iconButtons("xy")}
            <IconButton onClick={pressed}>z</IconButton>
          </Group>
        </>,
      ),
    );
    expect(namesIn()).toEqual([..."abxyz"]);
    expect(await resize(container, 220, namesIn)).toEqual(["a", "b", "Format"]);
    await button("Format").click();
    await expect.poll(rowNames).toEqual([..."xyz"]);
    await userEvent.keyboard("{Escape}");

    expect(await resize(container, 150, namesIn)).toEqual(["a", "More"]);
    await button("More").click();
    await menuRow("Format").click();
    await menuRow("z").click();
    expect(pressed).toHaveBeenCalledOnce();
    expect(nameOf(document.activeElement)).toBe("More");
  },
);

test("a folded group's menu lists an inner group once, and closes when the group unfolds", async () => {
  const { container } = render(
    app(
      <ToolbarItemGroup label="Format" icon={DOT}>
        {iconButtons("abc")}
        <ControlGroup label="Align">{iconButtons("xy")}</ControlGroup>
      </ToolbarItemGroup>,
    ),
  );
  await resize(container, 200, () => {});
  await button("Format").click();
  await expect.poll(rowNames).toEqual([..."abcxy"]);
  await resize(container, 390, () => {});
  await expect.element(page.getByRole("menu")).not.toBeInTheDocument();
});

test("a control that its owner hides while it is overflowed loses its row, and stays hidden", async () => {
  const withLast = (hidden: boolean) =>
    app(
      <>
        {iconButtons("abcdefgh")}
        <IconButton hidden={hidden}>Z</IconButton>
      </>,
    );
  const { container, rerender } = render(withLast(false));
  rerender(withLast(true));
  await button("More").click();
  await expect.poll(rowNames).toEqual([..."gh"]);
  expect(await resize(container, 650, namesIn)).toEqual([..."abcdefgh"]);
});

test("somebody else's controls get rows that press them, and a field stays", async () => {
  const pressed = vi.fn();
  render(
    app(
      <ToolbarItem>
        <input aria-label="Find" style={{ width: 290 }} />
        <button onClick={pressed}>Plain</button>
        <span>
          <button aria-label="Wrapped">{DOT}</button>
        </span>
        <a href="#somewhere">Elsewhere</a>
      </ToolbarItem>,
    ),
  );
  await expect.element(page.getByRole("textbox")).toBeVisible();
  await button("More").click();
  await expect.poll(rowNames).toEqual(["Plain", "Wrapped", "Elsewhere"]);
  await menuRow("Plain").click();
  expect(pressed).toHaveBeenCalledOnce();
});

test("the bottom bar has a More of its own", async () => {
  render(app(<ToolbarItemGroup placement="bottomBar">{iconButtons("abcdefgh")}</ToolbarItemGroup>));
  expect(namesIn("bottom")).toEqual([..."abcde", "More"]);
  await button("More").click();
  await expect.poll(rowNames).toEqual([..."fgh"]);
  await animationsDone();
  expect(rectOf("[role=menu]").bottom).toBeCloseTo(rectOf(button("More")).bottom, -1);
});

test('under overflow="never" a long zone scrolls, and the arrows bring its end into view', async () => {
  render(app(iconButtons("abcdefghijkl"), { overflow: "never" }));
  expect(namesIn()).toEqual([..."abcdefghijkl"]);
  expect(rectOf(button("a")).left).toBeGreaterThanOrEqual(16);
  button("a").element().focus();
  await userEvent.keyboard("{End}");
  expect(rectOf(button("l")).right).toBeLessThanOrEqual(390);
  expect(capsulesIn()).toEqual([[..."abcdefghijkl"]]);
});
