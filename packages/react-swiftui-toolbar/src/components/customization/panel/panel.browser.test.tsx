import axe from "axe-core";
import { StrictMode } from "react";
import { beforeAll, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { page, userEvent } from "vitest/browser";
import { animationsDone, nextFrame, render } from "../../../../../../testing/render.tsx";
import { skipAnimations } from "../../../../../../testing/skip-animations.ts";
import { centerOf, touchAt } from "../../../../../../testing/touch.ts";
import { editorCode } from "../editor-lazy.js";
import {
  Button,
  Menu,
  NavigationStack,
  NavigationTitle,
  SystemImage,
  Toolbar,
  ToolbarItem,
} from "../../../index.js";

const KEY = "react-swiftui-toolbar:panel-test";

beforeAll(() => editorCode.load());
beforeEach(() => localStorage.removeItem(KEY));

function App({ onPress = undefined, children = null, ...settings }) {
  const item = (name, icon, props = {}) => (
    <ToolbarItem id={name} {...props}>
      <Button icon={<SystemImage name={icon} />} onClick={onPress}>
        {name}
      </Button>
    </ToolbarItem>
  );
  return (
    <StrictMode>
      <NavigationStack {...settings}>
        <NavigationTitle>Inbox</NavigationTitle>
        <p>Content</p>
        <Toolbar id="panel-test">
          {item("Tag", "tag")}
          {item("Flag", "flag")}
          {item("Bell", "bell")}
          {item("Trash", "trash", { defaultHidden: true })}
          {children}
        </Toolbar>
      </NavigationStack>
    </StrictMode>
  );
}

const MANY_ITEMS = Array.from({ length: 8 }, (_, index) => (
  <ToolbarItem key={index} id={`item-${index}`}>
    <Button>Item {index}</Button>
  </ToolbarItem>
));

const button = (name) => page.getByRole("button", { name, exact: true });
const row = (name = "Customize Toolbar…") => page.getByRole("menuitem", { name });
const panel = page.getByRole("dialog", { name: "Customize Toolbar" });
const status = panel.getByRole("status");

/** The page's top bar from left to right, with a bar between two capsules. */
function bar() {
  const buttons = [...document.querySelectorAll("[data-navigation-stack] [data-bar] button")]
    .filter((each) => each.checkVisibility())
    .map((each) => ({ name: each.textContent, box: each.getBoundingClientRect() }))
    .sort((a, b) => a.box.x - b.box.x);
  const isApart = ({ box }, index) => index > 0 && box.left - buttons[index - 1].box.right > 10;
  return buttons.map((each, index) => (isApart(each, index) ? "| " : "") + each.name).join(" ");
}

async function openPanel() {
  await button("Tag").click({ button: "right" });
  await expect.element(row()).toBeVisible();
  await skipAnimations();
  await row().click();
  await expect.element(panel).toBeVisible();
  await skipAnimations();
}

async function tabTo(name, keys = "{Tab}") {
  const target = button(name).element();
  for (let step = 0; step < 20 && document.activeElement !== target; step++) {
    await userEvent.keyboard(keys);
  }
  expect(target).toHaveFocus();
}

async function openPanelByKeyboard(keys) {
  await userEvent.keyboard(keys);
  await expect.element(row()).toHaveFocus();
  await userEvent.keyboard("{Enter}");
  await expect.element(panel).toHaveFocus();
}

test("by keyboard alone: customize, come back later, reset", async () => {
  const first = render(<App />);
  await tabTo("Tag");
  await openPanelByKeyboard("{Shift>}{F10}{/Shift}");

  await tabTo("Remove Tag");
  await userEvent.keyboard("{Enter}");
  await expect.element(status).toHaveTextContent("Tag removed.");
  await expect.element(button("Add Tag")).toHaveFocus();
  await tabTo("Add Trash");
  await userEvent.keyboard("{Enter}");
  await expect.element(button("Reorder Trash")).toHaveFocus();
  await expect.element(status).toHaveTextContent("Trash added, position 3 of 3.");
  await userEvent.keyboard("{Home}{ArrowDown}");
  await expect.element(status).toHaveTextContent("Trash moved to position 2 of 3.");
  await expect.element(button("Reorder Trash")).toHaveFocus();
  await tabTo("Add Space");
  await userEvent.keyboard(" ");
  await expect.element(status).toHaveTextContent("Space added, position 4 of 4.");
  await tabTo("Reorder Space", "{Shift>}{Tab}{/Shift}");
  await userEvent.keyboard("{ArrowUp}");
  await expect.poll(bar).toBe("Flag Trash | Bell");

  // The control that it was opened from has gone.
  await userEvent.keyboard("{Escape}");
  await expect.element(button("Flag")).toHaveFocus();

  first.unmount();
  render(<App />);
  await nextFrame();
  expect(bar()).toBe("Flag Trash | Bell");
  await tabTo("Flag");
  await userEvent.keyboard("{End}");
  await openPanelByKeyboard("{ContextMenu}");
  await tabTo("Reset to Default");
  await userEvent.keyboard("{Enter}{Escape}");
  await expect.poll(bar).toBe("Tag Flag Bell");
  await expect.element(button("Bell")).toHaveFocus();
});

test("a finger drags an item by its handle; the bar follows, and the sheet stays", async () => {
  render(<App />);
  await openPanel();
  const { top } = panel.element().getBoundingClientRect();
  const finger = await touchAt(centerOf(button("Reorder Tag").element()));
  await finger.moveTo(centerOf(button("Reorder Bell").element()), { steps: 12 });
  await expect.poll(bar).toBe("Flag Bell Tag");
  expect(panel.element().getBoundingClientRect().top).toBe(top);
  await finger.lift();
  await expect.element(status).toHaveTextContent("Tag moved to position 3 of 3.");
  expect(page.getByRole("menu").query()).toBeNull();
});

test("a mouse drags an item by its row or its handle, and letting go opens no menu", async () => {
  render(<App />);
  await openPanel();
  const row = (name: string) => panel.getByRole("listitem").filter({ hasText: name });
  await userEvent.dragAndDrop(row("Tag"), row("Bell"), { steps: 6 });
  await expect.element(status).toHaveTextContent("Tag moved to position 3 of 3.");
  await animationsDone();
  await userEvent.dragAndDrop(button("Reorder Bell"), button("Reorder Flag"), { steps: 6 });
  await expect.poll(bar).toBe("Bell Flag Tag");
  expect(page.getByRole("menu").query()).toBeNull();
});

test.each(["ipad", "mac"])(
  "on %s a mouse moves an item with or without a drag",
  async (platform) => {
    await page.viewport(900, 800);
    render(<App platform={platform} />);
    await openPanel();
    const rows = panel.getByRole("listitem");
    await rows.nth(2).dropTo(rows.nth(0), { steps: 12 });
    await expect.poll(bar).toBe("Bell Tag Flag");
    await button("Reorder Bell").click();
    await expect.element(row("Move Up")).toHaveAttribute("aria-disabled", "true");
    await row("Move Down").click();
    await expect.poll(bar).toBe("Tag Bell Flag");
    await expect.element(button("Reorder Bell")).toHaveFocus();
  },
);

test.each([
  ["a control", () => centerOf(button("Tag").element())],
  ["the free part of the bar", () => ({ x: 40, y: 26 })],
])("a long press on %s opens the menu and presses nothing", async (_, point) => {
  const onPress = vi.fn();
  render(<App onPress={onPress} />);
  await nextFrame();
  const finger = await touchAt(point());
  await expect.element(row()).toBeVisible();
  await finger.lift();
  await row().click();
  await expect.element(panel).toBeVisible();
  expect(onPress).not.toHaveBeenCalled();
});

test("content, a field and a control with a menu of its own keep their right click", async () => {
  await page.viewport(900, 800);
  render(
    <App>
      <ToolbarItem id="field">
        <input aria-label="Find" />
        <Menu label="Send" onPrimaryAction={() => {}} />
      </ToolbarItem>
    </App>,
  );
  const prevented = [];
  const note = (event) => prevented.push(event.defaultPrevented);
  window.addEventListener("contextmenu", note);
  onTestFinished(() => window.removeEventListener("contextmenu", note));
  for (const target of [page.getByText("Content"), page.getByLabelText("Find"), button("Send")]) {
    await target.click({ button: "right" });
  }
  expect(prevented).toEqual([false, false, true]);
  expect(row().query()).toBeNull();

  await button("Flag").click({ button: "right" });
  await expect.element(page.getByRole("menu", { name: "Toolbar" })).toBeVisible();
  await userEvent.keyboard("{Escape}");
  await expect.element(page.getByLabelText("Find")).toHaveFocus();
});

test("an item that the keys move through a long list stays in view", async () => {
  render(<App>{MANY_ITEMS}</App>);
  await openPanel();
  await tabTo("Reorder Tag");
  await expect.element(button("Reorder Item 7")).not.toBeInViewport();
  await userEvent.keyboard("{End}");
  await expect.element(status).toHaveTextContent("Tag moved to position 11 of 11.");
  await expect.element(button("Reorder Item 7")).toBeInViewport();
  await expect.element(button("Reorder Tag")).toBeInViewport();
});

test("a finger that rests at the edge carries an item to the end of a long list", async () => {
  render(<App>{MANY_ITEMS}</App>);
  await openPanel();
  const start = centerOf(button("Reorder Bell").element());
  const finger = await touchAt(start);
  await finger.moveTo({ x: start.x, y: panel.element().getBoundingClientRect().bottom - 8 });
  const rows = panel.getByRole("list", { name: "In the Toolbar" }).getByRole("listitem");
  await expect.element(rows.last()).toHaveTextContent("Bell");
  await finger.lift();
  await expect.element(status).toHaveTextContent("Bell moved to position 11 of 11.");
});

test("More ends with the row when it shows, and gets the focus back", async () => {
  const { rerender } = render(<App />);
  await nextFrame();
  expect(button("More").query()).toBeNull();
  rerender(<App overflow="single" />);
  await button("More").click();
  await expect.element(page.getByRole("menuitem").last()).toHaveTextContent("Customize Toolbar…");
  await row().click();
  await button("Done").click();
  await expect.element(button("More")).toHaveFocus();
});

test("the bar and the open panel follow another tab", async () => {
  render(<App />);
  await openPanel();
  // A frame is another window of this origin, and so raises a real storage event here.
  const frame = document.body.appendChild(document.createElement("iframe"));
  onTestFinished(() => frame.remove());
  const items = [{ id: "Bell" }, { id: "Tag" }, { id: "Flag", hidden: true }];
  frame.contentWindow.localStorage.setItem(KEY, JSON.stringify({ version: 1, items }));
  await expect.poll(bar).toBe("Bell Tag");
  await expect.element(button("Add Flag")).toBeInTheDocument();
  frame.contentWindow.localStorage.removeItem(KEY);
  await expect.poll(bar).toBe("Tag Flag Bell");
});

test.each(["light", "dark"])(
  "at 320 px in the %s, the panel fits and passes axe",
  async (scheme) => {
    await page.viewport(320, 640);
    render(<App colorScheme={scheme} dir="rtl" />);
    await openPanel();
    for (const control of panel.getByRole("listitem").getByRole("button").elements()) {
      const { left, right, width, height } = control.getBoundingClientRect();
      expect(left >= 0 && right <= 320).toBe(true);
      expect(Math.min(width, height)).toBeGreaterThan(43.9);
    }
    expect((await axe.run(panel.element())).violations).toEqual([]);
  },
);
