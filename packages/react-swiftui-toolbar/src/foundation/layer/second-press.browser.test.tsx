import { createContext, useContext, useState } from "react";
import { flushSync } from "react-dom";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { cdp, page, userEvent } from "vitest/browser";
import { nextFrame, render } from "../../../../../testing/render.tsx";
import { skipAnimations } from "../../../../../testing/skip-animations.ts";
import { centerOf, tap } from "../../../../../testing/touch.ts";
import {
  Alert,
  Button,
  ConfirmationDialog,
  createRouterStack,
  EditButton,
  FullScreenCover,
  Menu,
  NavigationLink,
  NavigationStack,
  Popover,
  preloadOverlays,
  Searchable,
  Sheet,
  Toggle,
  Toolbar,
  useDismiss,
} from "../../index.js";

beforeAll(() => preloadOverlays());

const button = (name) => page.getByRole("button", { name, exact: true });
const FILL = { position: "fixed", inset: 0, width: "100%", height: "100%" };

async function show(ui, platform = "iphone", destination = undefined) {
  render(
    <NavigationStack platform={platform} destination={destination}>
      {ui}
    </NavigationStack>,
  );
  await skipAnimations();
  await nextFrame();
}

/** Events carry their own clock, so that load cannot stretch a double click. */
let clock = 0;

async function pressAt(input, point, clickCount, { whileDown, msDown = 60, settles = true } = {}) {
  const frame = window.frameElement.getBoundingClientRect();
  const at = { x: frame.x + point.x, y: frame.y + point.y };
  for (const isDown of [true, false]) {
    const timestamp = (clock += isDown ? 60 : msDown) / 1000;
    if (input === "mouse") {
      const type = isDown ? "mousePressed" : "mouseReleased";
      const event = { ...at, type, button: "left", clickCount, timestamp };
      await cdp().send("Input.dispatchMouseEvent", event);
    } else {
      const [type, touchPoints] = isDown ? ["touchStart", [at]] : ["touchEnd", []];
      await cdp().send("Input.dispatchTouchEvent", { type, touchPoints, timestamp });
    }
    if (isDown) whileDown?.();
  }
  if (settles) await skipAnimations();
}

function Owner({ as: Presentation = Sheet, children, ...props }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button onClick={() => setOpen(true)}>Open</Button>
      <Presentation open={open} onOpenChange={setOpen} {...props}>
        {children}
      </Presentation>
    </>
  );
}

const Done = () => <Button onClick={useDismiss()}>Done</Button>;

/** A sheet's Done, over a page that is one large control. */
async function showDoneOver(handlers) {
  await show(
    <>
      <button style={FILL} {...handlers}>
        Delete
      </button>
      <Sheet defaultOpen>
        <Toolbar>
          <Done />
        </Toolbar>
      </Sheet>
    </>,
  );
}

const Route = createContext(null);
const RouterStack = createRouterStack(() => useContext(Route));

/** The pages `/3` to `/0`, all of one route. A slow router waits for the returned `commit`. */
async function showMessages({ isSlow = false } = {}) {
  let pending;
  function Router() {
    const [id, setId] = useState(3);
    const [likes, setLikes] = useState(0);
    const next = () => (isSlow ? (pending = () => setId(id - 1)) : setId(id - 1));
    const history = { index: 0, key: `${id}`, go: () => {} };
    return (
      <Route value={{ pathname: `/${id}`, replace: () => void next(), history }}>
        <RouterStack platform="iphone">
          <h2>Message {id}</h2>
          <a href={`/${id - 1}`} onClick={(event) => (event.preventDefault(), next())}>
            Older
          </a>
          <Toolbar>
            <Button onClick={next}>Delete</Button>
            <Button onClick={() => setLikes(likes + 1)}>{`Like ${likes}`}</Button>
          </Toolbar>
        </RouterStack>
      </Route>
    );
  }
  render(<Router />);
  await skipAnimations();
  await nextFrame();
  return { commit: () => flushSync(pending) };
}

const message = () => page.getByRole("heading", { name: /Message/ }).element().textContent;

describe.each(["mouse", "touch"])("a double press by %s", (input) => {
  async function pressTwice(locator, { gap = 100, secondPoint, whileDown } = {}) {
    const point = centerOf(locator.element());
    clock = Math.max(clock + 1000, Date.now());
    await pressAt(input, point, 1);
    clock += gap;
    await pressAt(input, secondPoint ?? point, 2, { whileDown });
  }

  test("pushes once, and pops once", async () => {
    const link = (name) => <NavigationLink value={name}>{name}</NavigationLink>;
    await show(link("One"), "iphone", (name) => link({ One: "Two", Two: "Three" }[name] ?? "End"));
    await pressTwice(page.getByText("One"));
    await expect.element(page.getByText("Two")).toBeVisible();

    page.getByText("Two").element().click();
    await skipAnimations();
    await pressTwice(page.getByRole("button", { name: /Back/ }));
    await expect.element(page.getByText("Two")).toBeVisible();
  });

  describe.each([
    ["button", "Back"],
    ["button", "Delete"],
    ["link", "Older"],
  ])("on a %s, %s, that a router's pages share", (role, name) => {
    test("leaves one page", async () => {
      await showMessages();
      await pressTwice(page.getByRole(role, { name }));
      expect(message()).toBe("Message 2");
    });

    test("leaves one page if the next comes during the second press", async () => {
      const { commit } = await showMessages({ isSlow: true });
      await pressTwice(page.getByRole(role, { name }), { whileDown: commit });
      commit();
      expect(message()).toBe("Message 2");
    });
  });

  test("acts twice within a router's page", async () => {
    await showMessages();
    await pressTwice(button("Delete"));
    await pressTwice(button("Like 0"));
    expect(button("Like 2").query()).not.toBeNull();
  });

  test.each([
    ["a sheet", <Owner detents={["medium"]} />, "iphone", "dialog"],
    ["a popover", <Owner as={Popover} />, "ipad", "dialog"],
    ["a confirmation", <Owner as={ConfirmationDialog} title="Sure?" />, "iphone", "dialog"],
    ["a menu", <Menu label="Open">{<Button>Copy</Button>}</Menu>, "iphone", "menu"],
  ])("leaves %s open", async (_name, owner, platform, role) => {
    await show(<Toolbar>{owner}</Toolbar>, platform);
    await pressTwice(button("Open"));
    expect(page.getByRole(role).query()).not.toBeNull();
  });

  test("does not answer the alert that appears under it", async () => {
    const onErase = vi.fn();
    await show(
      <div style={{ position: "fixed", top: 430, left: 170 }}>
        <Owner as={Alert} title="Sure?">
          <Button onClick={onErase}>Erase</Button>
        </Owner>
      </div>,
    );
    const { x, y } = centerOf(button("Open").element());
    await pressTwice(button("Open"));
    expect(onErase).not.toHaveBeenCalled();
    expect(button("Erase").element()).toContainElement(document.elementFromPoint(x, y));
  });

  test("sends nothing to what a closing sheet uncovers", async () => {
    const onEvent = vi.fn();
    const names = "PointerDown PointerUp TouchStart TouchEnd MouseDown MouseUp Click DoubleClick";
    await showDoneOver(
      Object.fromEntries([...names.split(" "), "Focus"].map((name) => [`on${name}`, onEvent])),
    );
    await pressTwice(button("Done"));
    expect(onEvent.mock.calls.map(([event]) => event.type)).toEqual([]);

    button("Delete").element().focus();
    await userEvent.keyboard("{Enter}");
    expect(onEvent.mock.lastCall[0].type).toBe("click");
  });

  test("sends nothing to what is under a menu's row", async () => {
    const onClick = vi.fn();
    await show(
      <>
        <button style={FILL} onClick={onClick} />
        <Toolbar>
          <Menu label="Open">
            <Button>Copy</Button>
          </Menu>
        </Toolbar>
      </>,
    );
    await button("Open").click();
    await skipAnimations();
    await pressTwice(page.getByRole("menuitem"));
    expect(onClick).not.toHaveBeenCalled();
  });

  test("opens a submenu, and chooses none of its rows", async () => {
    const onClick = vi.fn();
    await show(
      <Toolbar>
        <Menu label="Open">
          <Button onClick={onClick}>Copy</Button>
          <Menu label="Sort">
            <Button onClick={onClick}>Name</Button>
            <Button onClick={onClick}>Date</Button>
          </Menu>
        </Menu>
      </Toolbar>,
    );
    await button("Open").click();
    await skipAnimations();
    await pressTwice(page.getByRole("menuitem", { name: "Sort" }));
    await expect.element(page.getByRole("menuitem", { name: "Date" })).toBeVisible();
    expect(onClick).not.toHaveBeenCalled();

    await pressTwice(page.getByRole("menuitem", { name: "Date" }));
    expect(onClick).toHaveBeenCalledOnce();
  });

  test("on a search's Cancel does not start the search again", async () => {
    await show(<Searchable />);
    const field = page.getByRole("searchbox");
    await field.fill("tea");
    await skipAnimations();
    const { x, y } = centerOf(button("Cancel").element());
    await pressTwice(button("Cancel"));
    expect(field.element()).not.toHaveFocus();
    expect(button("Cancel").query()).toBeNull();
    expect(document.elementFromPoint(x, y)).toBe(field.element());
  });

  test("does not press the Done of the cover that it opens", async () => {
    await show(
      <Toolbar>
        <Owner as={FullScreenCover}>
          <Toolbar>
            <Done />
          </Toolbar>
        </Owner>
      </Toolbar>,
    );
    const { x, y } = centerOf(button("Open").element());
    await pressTwice(button("Open"));
    expect(button("Done").element()).toContainElement(document.elementFromPoint(x, y));
  });

  test("does not press the Done that replaces Edit", async () => {
    await show(
      <Toolbar>
        <EditButton />
      </Toolbar>,
    );
    await pressTwice(button("Edit"));
    expect(button("Done").query()).not.toBeNull();
  });

  test("acts twice on a control that stays", async () => {
    const [onPressedChange, onDoubleClick] = [vi.fn(), vi.fn()];
    function Stepper() {
      const [count, setCount] = useState(9);
      return <Button onClick={() => setCount(count + 1)}>{`Add ${count}`}</Button>;
    }
    await show(
      <>
        <p onDoubleClick={onDoubleClick}>Words</p>
        <Toolbar>
          <Stepper />
          <Toggle onPressedChange={onPressedChange}>Bold</Toggle>
        </Toolbar>
      </>,
    );
    await pressTwice(button("Add 9"));
    await pressTwice(button("Bold"));
    await pressTwice(page.getByText("Words"));
    expect(button("Add 11").query()).not.toBeNull();
    expect(onPressedChange.mock.calls).toEqual([[true], [false]]);
    expect(onDoubleClick).toHaveBeenCalledOnce();
  });

  test.each([
    ["later", { gap: 500 }],
    ["elsewhere", { secondPoint: { x: 100, y: 300 } }],
  ])("is not a press that comes %s", async (_name, options) => {
    const onClick = vi.fn();
    await showDoneOver({ onClick });
    await pressTwice(button("Done"), options);
    expect(onClick).toHaveBeenCalledOnce();
  });
});

test("a single click in the same place acts at once, from its pointerdown on", async () => {
  const onEvent = vi.fn();
  await showDoneOver({ onPointerDown: onEvent, onMouseDown: onEvent, onClick: onEvent });
  const point = centerOf(button("Done").element());
  clock += 1000;
  await pressAt("mouse", point, 1);
  await pressAt("mouse", point, 1);
  const types = onEvent.mock.calls.map(([event]) => event.type);
  expect(types).toEqual(["pointerdown", "mousedown", "click"]);
});

test("single clicks on a control that a router's pages share all act", async () => {
  await showMessages();
  const point = centerOf(button("Delete").element());
  clock += 1000;
  await pressAt("mouse", point, 1);
  await pressAt("mouse", point, 1);
  expect(message()).toBe("Message 1");
});

test("a test's taps on Edit and then Done both act", async () => {
  await show(
    <Toolbar>
      <EditButton />
    </Toolbar>,
  );
  await tap(button("Edit").element());
  await skipAnimations();
  await tap(button("Done").element());
  await expect.element(button("Edit")).toBeVisible();
});

test.each([
  ["a test's tap acts", { across: -20, msDown: 1 }, 1],
  ["a finger's tap does not act", { across: -20, msDown: 60 }, 0],
  ["a test's double tap does not act", { across: -4, msDown: 1 }, 0],
])("off the centre of a row that is still growing, %s", async (_name, second, calls) => {
  const onClick = vi.fn();
  await show(
    <Toolbar>
      <Menu label="Open">
        <Button onClick={onClick}>Copy</Button>
      </Menu>
    </Toolbar>,
  );
  const { x, y } = centerOf(button("Open").element());
  clock += 1000;
  await cdp().send("Animation.setPlaybackRate", { playbackRate: 0 });
  onTestFinished(() => cdp().send("Animation.setPlaybackRate", { playbackRate: 1 }));
  await pressAt("touch", { x, y }, 1, { msDown: 1, settles: false });
  const menu = page.getByRole("menu");
  await expect.poll(() => menu.query()?.getAnimations().length).toBeGreaterThan(0);
  for (const animation of menu.element().getAnimations()) animation.currentTime = 100;

  const point = { x: x + second.across, y };
  const row = page.getByRole("menuitem").element();
  expect(row).toContainElement(document.elementFromPoint(point.x, point.y));
  await pressAt("touch", point, 2, { msDown: second.msDown });
  expect(onClick).toHaveBeenCalledTimes(calls);
});
