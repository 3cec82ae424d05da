import { StrictMode, useState } from "react";
import { createPortal } from "react-dom";
import { beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { cdp, page, userEvent } from "vitest/browser";
import { render } from "../../../../../../testing/render.tsx";
import { skipAnimations } from "../../../../../../testing/skip-animations.ts";
import { centerOf, tap, touchAt } from "../../../../../../testing/touch.ts";
import {
  Alert,
  Button,
  ConfirmationDialog,
  Menu,
  NavigationStack,
  NavigationTitle,
  Popover,
  preloadOverlays,
  Sheet,
  Toolbar,
  ToolbarItem,
  useDismiss,
} from "../../../index.js";

beforeAll(preloadOverlays);

const button = (name) => page.getByRole("button", { name, exact: true });
const dialog = (name) => page.getByRole("dialog", { name });
const box = (locator) => locator.element().getBoundingClientRect();
const escape = () => userEvent.keyboard("{Escape}");
const tapBackdrop = async () => (await touchAt({ x: 20, y: 200 })).lift();

async function press(name, role = "button") {
  await skipAnimations();
  await tap(page.getByRole(role, { name, exact: true }).element());
  await skipAnimations();
}

async function choose(menu, row) {
  await press(menu);
  await press(row, "menuitem");
}

/** A button that owns a presentation. */
function Owner({ as: Presentation = Sheet, name, children, ...props }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button onClick={() => setOpen(true)}>{name}</Button>
      <Presentation open={open} onOpenChange={setOpen} aria-label={name} {...props}>
        {children}
      </Presentation>
    </>
  );
}

const Done = () => <Button onClick={useDismiss()}>Done</Button>;

function Page({ onPress, children, ...settings }) {
  return (
    <StrictMode>
      <NavigationStack {...settings}>
        <div style={{ height: 3000 }}>
          <button onClick={onPress}>Page</button>
        </div>
        <Toolbar>{children}</Toolbar>
      </NavigationStack>
    </StrictMode>
  );
}

async function expectUsablePage(onPress) {
  await expect.poll(() => document.querySelector("[role=dialog]")).toBeNull();
  await press("Page");
  await expect.poll(() => onPress).toHaveBeenCalledOnce();
  const finger = await touchAt({ x: 200, y: 500 });
  await finger.moveTo({ x: 200, y: 400 }, { steps: 3 });
  await finger.lift(500);
  await expect
    .poll(() => document.querySelector("[data-screen-content]").scrollTop)
    .toBeGreaterThan(0);
  expect(document.body.style.overflow).toBe("");
}

test.each(["a button", "Escape", "the backdrop", "unmounting"])(
  "after a dialog from a menu is closed by %s, the page takes a tap and scrolls",
  async (way) => {
    const onPress = vi.fn();
    const app = (hasOwner) => (
      <Page onPress={onPress}>
        <Menu label="Options">
          {hasOwner && <Owner as={ConfirmationDialog} name="Erase" title="Erase" />}
        </Menu>
      </Page>
    );
    const { rerender } = render(app(true));
    await choose("Options", "Erase");
    await expect.element(dialog("Erase")).toHaveFocus();
    expect(document.body.style.overflow).toBe("hidden");
    await {
      "a button": () => press("Cancel"),
      Escape: escape,
      "the backdrop": tapBackdrop,
      unmounting: () => rerender(app(false)),
    }[way]();
    await expect.element(button("Options")).toHaveFocus();
    await expectUsablePage(onPress);
  },
);

test("a dialog leads to a sheet, which returns the focus to the dialog's opener", async () => {
  function Flow() {
    const [isEditing, setEditing] = useState(false);
    return (
      <ToolbarItem>
        <Sheet open={isEditing} onOpenChange={setEditing}>
          <input autoFocus />
          <Done />
        </Sheet>
        <Owner as={ConfirmationDialog} name="Photo" title="Photo">
          <Button onClick={() => setEditing(true)}>Edit</Button>
        </Owner>
      </ToolbarItem>
    );
  }
  const onPress = vi.fn();
  render(
    <Page onPress={onPress}>
      <Flow />
    </Page>,
  );
  await press("Photo");
  await press("Edit");
  await expect.element(page.getByRole("textbox")).toHaveFocus();
  await press("Done");
  await expect.element(button("Photo")).toHaveFocus();
  await expectUsablePage(onPress);
});

const crowded = (owner) => (
  <Page>
    <Button>A title that leaves no space beside it</Button>
    <ToolbarItem>{owner}</ToolbarItem>
  </Page>
);

test("a sheet from More keeps its field as the bar widens, and the focus finds its way back", async () => {
  render(
    crowded(
      <Owner name="Rename it">
        <input autoFocus />
      </Owner>,
    ),
  );
  const field = page.getByRole("textbox");
  await choose("More", "Rename it");
  await expect.element(field).toHaveFocus();
  await escape();
  await expect.element(button("More")).toHaveFocus();

  await choose("More", "Rename it");
  await userEvent.keyboard("bd{ArrowLeft}c{Home}a{End}e");
  await page.viewport(1000, 844);
  await expect.poll(() => box(dialog("Rename it")).width).toBe(576);
  await expect.element(field).toHaveValue("abcde");
  await expect.element(field).toHaveFocus();
  await escape();
  await expect.element(button("Rename it")).toHaveFocus();
});

async function swipeDown(from) {
  const finger = await touchAt({ x: 300, y: from });
  await finger.moveTo({ x: 300, y: from + 220 }, { steps: 2, msPerStep: 600 });
  await finger.lift();
}

async function openOuterSheet() {
  render(
    <Page>
      <Owner name="Outer">
        <Toolbar>
          <Menu label="Options">
            <Button>Copy</Button>
          </Menu>
        </Toolbar>
        <Owner name="Inner" detents={["medium"]}>
          <Done />
        </Owner>
        <Owner as={Alert} name="Warn" title="Careful" />
      </Owner>
    </Page>,
  );
  await press("Outer");
}

test.each([
  ["a menu", "Escape", "Options", escape],
  ["a menu", "the backdrop", "Options", tapBackdrop],
  ["a sheet", "Escape", "Inner", escape],
  ["a sheet", "the backdrop", "Inner", tapBackdrop],
  ["a sheet", "a swipe", "Inner", () => swipeDown(450)],
  ["a sheet", "its button", "Inner", () => press("Done")],
  [
    "an alert",
    "its button and not the backdrop",
    "Warn",
    () => tapBackdrop().then(() => press("OK")),
  ],
])("%s in a sheet goes alone, by %s", async (_layer, _way, opener, dismiss) => {
  await openOuterSheet();
  await press(opener);
  expect(document.querySelectorAll("[role=menu],[role$=dialog]")).toHaveLength(2);
  await dismiss();
  await expect.element(button(opener)).toHaveFocus();
  await expect.element(dialog("Outer")).toBeVisible();
});

test("a second Escape need not wait for the inner sheet to leave", async () => {
  await openOuterSheet();
  await press("Inner");
  await userEvent.keyboard("{Escape}{Escape}");
  await expect.element(button("Outer")).toHaveFocus();
});

test.each([
  ["sheet", <Owner name="Open" />, "dialog"],
  [
    "menu",
    <Menu label="Open">
      <Button>Row</Button>
    </Menu>,
    "menu",
  ],
])("while a %s animates out, the next Escape is the page's", async (_, opener, role) => {
  const wasHandled = [];
  render(
    <NavigationStack onKeyDown={(event) => wasHandled.push(event.defaultPrevented)}>
      {opener}
    </NavigationStack>,
  );
  await press("Open");
  await expect.element(page.getByRole(role)).toBeVisible();
  await cdp().send("Animation.setPlaybackRate", { playbackRate: 0 });
  onTestFinished(() => cdp().send("Animation.setPlaybackRate", { playbackRate: 1 }));
  await escape();
  await expect.element(button("Open")).toHaveFocus();
  await escape();
  expect(wasHandled.at(-1)).toBe(false);
});

test("Escape in an input method or in the keyboard bar leaves the sheet open", async () => {
  render(
    <Sheet defaultOpen aria-label="Note">
      <input autoFocus />
      <ToolbarItem placement="keyboard">
        <Button>Indent</Button>
      </ToolbarItem>
    </Sheet>,
  );
  await userEvent.click(page.getByRole("textbox"));
  await cdp().send("Input.imeSetComposition", { text: "に", selectionStart: 1, selectionEnd: 1 });
  await cdp().send("Input.dispatchKeyEvent", {
    type: "rawKeyDown",
    key: "Escape",
    windowsVirtualKeyCode: 229,
  });
  await cdp().send("Input.insertText", { text: "日" });
  await userEvent.keyboard("{Tab}");
  await expect.element(button("Indent")).toHaveFocus();
  await escape();
  await expect.element(page.getByRole("textbox")).toHaveFocus();
  await escape();
  expect(dialog("Note").query()).toBeNull();
});

test("the background takes taps and Tab up through a detent, and not above it", async () => {
  const onPress = vi.fn();
  render(
    <Page onPress={onPress}>
      <Owner
        name="Map"
        detents={["medium", { fraction: 0.7 }]}
        backgroundInteraction={{ upThrough: "medium" }}
      />
    </Page>,
  );
  const pageButton = centerOf(button("Page").element());
  await press("Map");
  await press("Page");
  await expect.poll(() => onPress).toHaveBeenCalledOnce();
  await userEvent.keyboard("{Tab}");
  await expect.element(button("Resize sheet")).toHaveFocus();
  await userEvent.keyboard("{Shift>}{Tab}{/Shift}");
  await expect.element(button("Page")).toHaveFocus();

  await press("Resize sheet");
  await (await touchAt(pageButton)).lift();
  await expect.poll(() => dialog("Map").query()).toBeNull();
  expect(onPress).toHaveBeenCalledOnce();
});

test("with history, the browser's Back closes the top sheet", async () => {
  render(
    <Page history>
      <Owner name="Outer">
        <Owner name="Inner" />
      </Owner>
    </Page>,
  );
  const entries = () => navigation.currentEntry.index;
  const before = entries();
  await press("Outer");
  await press("Inner");
  await expect.poll(entries).toBeGreaterThan(before);
  history.back();
  await expect.element(button("Inner")).toHaveFocus();
  history.back();
  await expect.element(button("Outer")).toHaveFocus();
});

test.each(["body", "html"])("a modal gives %s its one inline overflow back", async (name) => {
  const { style } = document.querySelector<HTMLElement>(name)!;
  style.overflowY = "scroll";
  onTestFinished(() => void style.removeProperty("overflow"));
  const { unmount } = render(<Alert open title="Saved" />);
  await expect.poll(() => style.overflow).toBe("hidden");
  unmount();
  expect([style.overflowX, style.overflowY]).toEqual(["", "scroll"]);
});

test("a popover opens under its item, and moves to More when that overflows", async () => {
  await page.viewport(1260, 844);
  render(
    crowded(
      <Owner as={Popover} name="Choose a colour">
        <input />
      </Owner>,
    ),
  );
  const item = box(button("Choose a colour"));
  await press("Choose a colour");
  const popover = dialog("Choose a colour");
  expect(box(popover).top).toBe(item.bottom + 8);
  expect(box(popover).right).toBeGreaterThan(item.left);
  await page.getByRole("textbox").fill("red");
  await page.viewport(420, 844);
  await expect.poll(() => box(popover).right).toBe(412);
  expect(box(popover).top).toBe(item.bottom + 8);
  await expect.element(page.getByRole("textbox")).toHaveValue("red");
  await escape();
  await expect.element(button("More")).toHaveFocus();
});

function pageStyles(document) {
  const sheet = new document.defaultView.CSSStyleSheet();
  const rules = [...window.document.styleSheets].flatMap(({ cssRules }) => [...cssRules]);
  sheet.replaceSync(rules.map(({ cssText }) => cssText).join("\n"));
  return [sheet];
}

test.each(["a shadow root", "an iframe"])(
  "in %s it covers its container alone, and adds no style element",
  async (kind) => {
    const host = document.createElement(kind === "an iframe" ? "iframe" : "div");
    host.style.cssText = "display: block; border: 0; width: 390px; height: 600px";
    document.body.prepend(host);
    onTestFinished(() => host.remove());
    const root = host.contentDocument ?? host.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = pageStyles(host.contentDocument ?? document);
    const container = (root.body ?? root).appendChild(document.createElement("div"));
    container.style.cssText = "position: absolute; top: 0; left: 0; width: 390px; height: 600px";
    const styleCount = document.querySelectorAll("style").length;
    const app = (
      <Page portalContainer={container}>
        <Owner name="Edit" detents={["medium"]}>
          <NavigationTitle>Edit</NavigationTitle>
          <input autoFocus />
        </Owner>
      </Page>
    );
    const outside = render(createPortal(app, container)).container;
    const opener = [...container.querySelectorAll("button")].find(
      (each) => each.textContent === "Edit",
    );
    const sheet = () => container.querySelector("[role=dialog]");

    for (const dismiss of [escape, () => swipeDown(330)]) {
      await skipAnimations();
      await tap(opener);
      await expect.poll(() => sheet()?.getBoundingClientRect().top).toBe(292);
      expect(root.activeElement.localName).toBe("input");
      expect([!!opener.closest("[inert]"), outside.inert]).toEqual([true, false]);
      expect(root.querySelector("style")).toBeNull();
      expect(document.querySelectorAll("style")).toHaveLength(styleCount);
      await dismiss();
      await expect.poll(sheet).toBeNull();
      expect(root.activeElement).toBe(opener);
    }
  },
);

test("an Enter that closes a sheet as it goes down does not press the opener", async () => {
  const Field = () => <input autoFocus onKeyDown={useDismiss()} />;
  render(
    <Page>
      <Owner name="Rename">
        <Field />
      </Owner>
    </Page>,
  );
  await press("Rename");
  await userEvent.keyboard("{Enter}");
  await skipAnimations();
  expect(dialog("Rename").query()).toBeNull();
  await userEvent.keyboard("{Enter}");
  await expect.element(dialog("Rename")).toBeVisible();
});
