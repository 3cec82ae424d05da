import { fireEvent, render, screen, waitFor, within } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { StrictMode, useState } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import {
  Button,
  NavigationStack,
  preloadOverlays,
  Toolbar,
  ToolbarAppearance,
  ToolbarItem,
  ToolbarSpacer,
} from "../../index.js";
import { editorCode } from "./editor-lazy.js";

let count = 0;
let id;
let key;
let warn;

beforeAll(() => Promise.all([preloadOverlays(), editorCode.load(), import("./panel/Panel.js")]));

beforeEach(() => {
  id = `editor-${++count}`;
  key = `react-swiftui-toolbar:${id}`;
  warn = vi.spyOn(console, "warn").mockImplementation(() => {});
});

const item = (name, props = {}) => (
  <ToolbarItem key={name} id={name} {...props}>
    <Button>{name}</Button>
  </ToolbarItem>
);
const ITEMS = [item("Tag"), item("Share"), item("Print", { defaultHidden: true })];

function App({ children = ITEMS, labels = undefined, settings = {}, ...props }) {
  return (
    <StrictMode>
      <NavigationStack labels={labels} {...settings}>
        <Toolbar id={id} {...props}>
          {children}
        </Toolbar>
      </NavigationStack>
    </StrictMode>
  );
}

const stored = (...items) => ({ version: 1, items });
const SHARE_FIRST = stored({ id: "Share" }, { id: "Tag" });

/** The controls and spacers in the bars of the page, also while the panel covers them. */
const bar = (root = document.querySelector("[data-navigation-stack]")) =>
  [...root.querySelectorAll("[data-bar] :is(button,[data-separates])")]
    .filter((element) => !element.closest("[hidden]"))
    .map((element) => element.dataset.separates ?? (element.textContent || "More"));

const press = async (name) => userEvent.click(await screen.findByRole("button", { name }));
const choose = async (name) => userEvent.click(await screen.findByRole("menuitem", { name }));

async function openPanel() {
  fireEvent.contextMenu(screen.getAllByRole("toolbar")[0]);
  await choose("Customize Toolbar…");
  return within(await screen.findByRole("dialog"));
}

describe("storage", () => {
  test("an edit is stored, and a reset takes it away", async () => {
    render(<App />);
    expect(bar()).toEqual(["Tag", "Share"]);
    await openPanel();
    expect(localStorage.getItem(key)).toBeNull();
    await press("Add Print");
    await press("Remove Tag");
    expect(bar()).toEqual(["Share", "Print"]);
    expect(JSON.parse(localStorage.getItem(key))).toEqual(
      stored({ id: "Tag", hidden: true }, { id: "Share" }, { id: "Print", hidden: false }),
    );
    await press("Reset to Default");
    expect(bar()).toEqual(["Tag", "Share"]);
    expect(localStorage.getItem(key)).toBeNull();
    expect(warn).not.toHaveBeenCalled();
  });

  test("a new item appears at its declared place, and an unknown id is kept", async () => {
    const gone = { id: "Gone", hidden: true };
    localStorage.setItem(key, JSON.stringify(stored({ id: "Share" }, gone, { id: "Tag" })));
    render(<App>{[item("Tag"), item("New"), item("Share")]}</App>);
    expect(bar()).toEqual(["Share", "New", "Tag"]);
    await openPanel();
    await press("Remove New");
    expect(JSON.parse(localStorage.getItem(key)).items).toContainEqual(gone);
  });

  test.each([
    ["corrupt", "{oops", "Remove Tag", ["Share"]],
    ["newer", JSON.stringify({ ...SHARE_FIRST, version: 2 }), "Remove Tag", ["Share"]],
    ["too long", JSON.stringify(SHARE_FIRST).padEnd(100_001), "Reset to Default", ["Tag", "Share"]],
  ])("%s data shows the default, and stays until an edit", async (_, text, action, after) => {
    localStorage.setItem(key, text);
    render(<App />);
    await openPanel();
    expect(bar()).toEqual(["Tag", "Share"]);
    expect(localStorage.getItem(key)).toBe(text);
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("the default shows"));
    await press(action);
    expect(bar()).toEqual(after);
    expect(localStorage.getItem(key)).not.toBe(text);
  });

  test.each([
    ["full", () => vi.spyOn(Storage.prototype, "setItem")],
    ["forbidden", () => vi.spyOn(window, "localStorage", "get")],
  ])("when it is %s, edits last for the visit and the app is told", async (_, spy) => {
    const error = new DOMException("No");
    const broken = spy().mockImplementation(() => {
      throw error;
    });
    const onError = vi.fn();
    const first = render(<App onCustomizationError={onError} />);
    const panel = await openPanel();
    await press("Remove Tag");
    expect(onError).toHaveBeenCalledExactlyOnceWith(error);
    expect(panel.getByRole("alert")).toHaveTextContent("could not be saved");
    first.unmount();

    render(<App />);
    expect(bar()).toEqual(["Share"]);
    broken.mockRestore();
    await openPanel();
    await press("Add Print");
    expect(JSON.parse(localStorage.getItem(key)).items[0]).toEqual({ id: "Tag", hidden: true });
  });

  test("an edit that would pass 100 KB is refused, and loses nothing", async () => {
    const withId = (length) => stored(...SHARE_FIRST.items, { id: "x".repeat(length) });
    const text = JSON.stringify(withId(100_000 - JSON.stringify(withId(0)).length));
    localStorage.setItem(key, text);
    const onError = vi.fn();
    render(<App onCustomizationError={onError} />);
    await openPanel();
    await press("Add Print");
    expect(onError).toHaveBeenCalledExactlyOnceWith(expect.any(RangeError));
    expect(bar()).toEqual(["Share", "Tag"]);
    expect(localStorage.getItem(key)).toBe(text);
  });

  test("another toolbar with the same id follows", async () => {
    render(<App />);
    const other = render(<App />);
    await openPanel();
    await press("Remove Tag");
    expect(bar(other.container)).toEqual(["Share"]);
  });

  test("a reset goes back to defaultCustomization", async () => {
    render(<App defaultCustomization={SHARE_FIRST} />);
    await openPanel();
    await press("Add Print");
    expect(bar()).toEqual(["Share", "Tag", "Print"]);
    await press("Reset to Default");
    expect(bar()).toEqual(["Share", "Tag"]);
  });

  test("hydration never shows the default, and logs nothing", async () => {
    const logged = vi.spyOn(console, "error");
    const container = document.body.appendChild(document.createElement("div"));
    container.innerHTML = renderToString(<App />);
    const spacer = { id: "gap", spacer: "fixed" };
    localStorage.setItem(key, JSON.stringify(stored({ id: "Share" }, spacer, { id: "Tag" })));
    const seen = new Set();
    const observer = new MutationObserver(() => seen.add(bar().join()));
    observer.observe(container, { subtree: true, childList: true });
    const root = hydrateRoot(container, <App />);
    onTestFinished(() => container.remove());
    await waitFor(() => expect([...seen].filter(Boolean)).toEqual(["Share,fixed,Tag"]));
    observer.disconnect();
    root.unmount();
    expect(logged.mock.calls.filter(([message]) => !/act\(/.test(message))).toEqual([]);
  });
});

describe("controlled", () => {
  test("the app's value shows, and storage is left alone", async () => {
    localStorage.setItem(key, JSON.stringify(SHARE_FIRST));
    function Owner() {
      const [value, setValue] = useState(null);
      return <App customization={value} onCustomizationChange={setValue} />;
    }
    render(<Owner />);
    await openPanel();
    await press("Add Print");
    expect(bar()).toEqual(["Tag", "Share", "Print"]);
    await press("Reset to Default");
    expect(bar()).toEqual(["Tag", "Share"]);
    expect(localStorage.getItem(key)).toBe(JSON.stringify(SHARE_FIRST));
  });

  test("an edit that the app refuses changes nothing, and is not announced", async () => {
    const onChange = vi.fn();
    render(<App customization={SHARE_FIRST} onCustomizationChange={onChange} />);
    const panel = await openPanel();
    await press("Remove Tag");
    expect(onChange).toHaveBeenCalledOnce();
    expect(bar()).toEqual(["Share", "Tag"]);
    expect(panel.getByRole("status")).toBeEmptyDOMElement();
  });

  test("a move that the app refuses is not announced", async () => {
    render(<App customization={SHARE_FIRST} />);
    const panel = await openPanel();
    await press("Reorder Tag");
    await choose("Move Up");
    expect(panel.getByRole("status")).toBeEmptyDOMElement();
  });

  test("a reset is announced only once the app has made it", async () => {
    const { rerender } = render(<App customization={SHARE_FIRST} />);
    const panel = await openPanel();
    await press("Reset to Default");
    expect(panel.getByRole("status")).toBeEmptyDOMElement();
    rerender(<App customization={null} />);
    expect(panel.getByRole("status")).toHaveTextContent("The toolbar was reset.");
  });
});

describe("items", () => {
  test("customizationBehavior limits the panel, and overrides what is stored", async () => {
    const hidden = ["Tag", "Fixed", "Kept"].map((name) => ({ id: name, hidden: name !== "Tag" }));
    localStorage.setItem(key, JSON.stringify(stored(...hidden)));
    render(
      <App>
        {item("Fixed", { customizationBehavior: "disabled" })}
        {item("Kept", { customizationBehavior: "reorderable" })}
        {item("Tag", { label: "<b>{count}</b>" })}
      </App>,
    );
    expect(bar()).toEqual(["Fixed", "Tag", "Kept"]);
    const list = within((await openPanel()).getByRole("list", { name: "In the Toolbar" }));
    expect(list.getAllByRole("button").map((each) => each.getAttribute("aria-label"))).toEqual([
      "Remove <b>{count}</b>",
      "Reorder <b>{count}</b>",
      "Reorder Kept",
    ]);
    expect(list.getAllByRole("listitem")[0]).toContainElement(list.getByLabelText("Locked"));
  });

  test.each([
    ["an item", item("Plain", { id: undefined })],
    ["a bare control", <Button key="bare">Plain</Button>],
  ])("%s with no id stays where it is, with one warning", (_, plain) => {
    render(<App customization={SHARE_FIRST}>{[item("Tag"), plain, item("Share")]}</App>);
    expect(bar()).toEqual(["Share", "Plain", "Tag"]);
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("has no id"));
  });

  test("an item that nobody could add ignores defaultHidden, with a warning", () => {
    render(
      <App>{item("Kept", { customizationBehavior: "reorderable", defaultHidden: true })}</App>,
    );
    expect(bar()).toEqual(["Kept"]);
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("defaultHidden"));
  });

  test("a spacer needs no id to be moved and removed", async () => {
    render(<App>{[item("Tag"), <ToolbarSpacer key="gap" size="fixed" />, item("Share")]}</App>);
    await openPanel();
    await press("Reorder Space");
    await choose("Move to End");
    expect(bar()).toEqual(["Tag", "Share", "fixed"]);
    await press("Remove Space");
    expect(bar()).toEqual(["Tag", "Share"]);
    expect(warn).not.toHaveBeenCalled();
  });

  test("with every item removed, More leads back to the panel from the bar that shows", async () => {
    const customization = stored({ id: "Tag", hidden: true });
    render(
      <App defaultCustomization={customization}>
        <ToolbarAppearance visibility="hidden" />
        {item("Tag", { placement: "bottomBar" })}
      </App>,
    );
    await press("More");
    await choose("Customize Toolbar…");
    await press("Add Tag");
    expect(bar()).toEqual(["Tag"]);
    await press("Done");
    await waitFor(() => expect(screen.getByRole("button", { name: "Tag" })).toHaveFocus());
  });

  test.each([
    ["a hidden item", item("Other", { hidden: true })],
    ["an item that the rules hide", item("Other", { placement: "bottomBar" })],
    [
      "locked text",
      <ToolbarItem key="text" placement="status" customizationBehavior="disabled">
        Updated
      </ToolbarItem>,
    ],
  ])("More leads back to the panel when all that is left is %s", async (_, left) => {
    render(
      <App
        settings={{ platform: "mac", rules: "strict" }}
        customization={stored({ id: "Tag", hidden: true })}
      >
        {[item("Tag"), left]}
      </App>,
    );
    await userEvent.click((await screen.findAllByRole("button", { name: "More" }))[0]);
    expect(await screen.findByRole("menuitem", { name: "Customize Toolbar…" })).toBeVisible();
  });

  test("a hidden toolbar offers no panel until it shows", async () => {
    const app = (hidden) => (
      <NavigationStack>
        <Toolbar id={id} hidden={hidden}>
          {item("Tag")}
        </Toolbar>
        <Toolbar>{item("Other", { placement: "secondaryAction" })}</Toolbar>
      </NavigationStack>
    );
    const { rerender } = render(app(true));
    await press("More");
    await screen.findByRole("menuitem", { name: "Other" });
    expect(screen.queryByRole("menuitem", { name: "Customize Toolbar…" })).toBeNull();
    rerender(app(false));
    expect(await screen.findByRole("menuitem", { name: "Customize Toolbar…" })).toBeVisible();
  });

  test("under strict rules the panel lists what the bar shows", async () => {
    render(
      <App settings={{ rules: "strict" }}>
        {[item("Tag"), item("Send", { placement: "primaryAction" })]}
      </App>,
    );
    const panel = await openPanel();
    expect(bar()).toEqual(["Send"]);
    expect(panel.queryByRole("button", { name: "Remove Tag" })).toBeNull();
    await press("Remove Send");
    expect(bar()).toEqual(["Tag"]);
    expect(panel.getByRole("button", { name: "Remove Tag" })).toBeVisible();
    expect(panel.getByRole("button", { name: "Add Send" })).toBeVisible();
  });

  test("the open panel follows items that come, go and are renamed", async () => {
    const { rerender } = render(<App />);
    const panel = await openPanel();
    rerender(<App>{[item("Tag", { label: "Label" }), item("New")]}</App>);
    const names = panel.getAllByRole("button", { name: /^Reorder/ });
    expect(names.map((each) => each.getAttribute("aria-label"))).toEqual([
      "Reorder Label",
      "Reorder New",
    ]);
  });

  test("the toolbars of a screen share one panel, which lists items by where they are", async () => {
    render(
      <NavigationStack>
        <Toolbar id={id}>{item("Tag")}</Toolbar>
        <Toolbar id={id}>{item("Share")}</Toolbar>
        <Toolbar id={`${id}-foot`}>{item("Flag", { placement: "bottomBar" })}</Toolbar>
        <Toolbar>{item("Other")}</Toolbar>
      </NavigationStack>,
    );
    const panel = await openPanel();
    const rows = (name) => within(panel.getByRole("list", { name })).getAllByRole("listitem");
    expect(rows("End of Top Bar")).toHaveLength(2);
    await press("Add Flexible Space");
    await choose("Bottom Bar");
    await press("Add Space");
    await choose("End of Top Bar");
    await press("Reorder Share");
    await choose("Move Up");
    expect(bar()).toEqual(["Share", "Tag", "fixed", "Other", "Flag", "flexible"]);
  });

  test("the panel's words can be translated", async () => {
    render(<App labels={{ removeItem: "{name} entfernen", itemRemoved: "{name} entfernt." }} />);
    const panel = await openPanel();
    await press("Tag entfernen");
    expect(panel.getByRole("status")).toHaveTextContent("Tag entfernt.");
  });

  test("a toolbar with no id has no menu, and ignores defaultHidden", () => {
    render(<App id={undefined} />);
    expect(bar()).toEqual(["Tag", "Share", "Print"]);
    expect(fireEvent.contextMenu(screen.getByRole("toolbar"))).toBe(true);
  });
});
