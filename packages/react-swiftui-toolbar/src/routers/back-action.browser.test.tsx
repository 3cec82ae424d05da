import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { page, userEvent } from "vitest/browser";
import { button } from "../../../../testing/bars.tsx";
import { nextFrame, render } from "../../../../testing/render.tsx";
import { createApp, ROUTERS } from "../../../../testing/router-apps/index.tsx";
import { skipAnimations } from "../../../../testing/skip-animations.ts";
import { historyCode } from "../components/navigation/lazy.js";
import { preloadOverlays } from "../index.js";

const ownUrl = location.href;
afterAll(() => history.replaceState(null, "", ownUrl));

const title = () => document.querySelector("[data-screen] h1")?.textContent;
const draft = () => page.getByRole("textbox", { name: "Draft" });
const question = () => page.getByRole("alertdialog");
const entryKey = () => navigation.currentEntry.key;
const entryKeys = () => navigation.entries().map(({ key }) => key);
/** The stack wraps `history.back`, and the browser's own button does not call that. */
const browserBack = () => History.prototype.back.call(history);

async function press(locator) {
  await expect.element(locator).toBeInTheDocument();
  locator.element().click();
}

async function sees(name) {
  await expect.poll(title).toBe(name);
  await skipAnimations();
  await nextFrame();
  expect(title()).toBe(name);
}

async function follow(name, destination) {
  await press(page.getByRole("link", { name, exact: true }));
  await sees(destination);
}

/** Returns the entry that the page then holds. */
async function write(text = "Milk") {
  const before = entryKey();
  await userEvent.fill(draft(), text);
  await expect.poll(entryKey).not.toBe(before);
  return entryKey();
}

describe.each(ROUTERS)("%s, with a BackButton that asks", (router) => {
  const hasBlockers = /data|TanStack/.test(router);

  async function open(url, name, options = {}) {
    await Promise.all([historyCode.load(), preloadOverlays()]);
    const app = createApp(router, url, { stack: { history: true }, back: "asks", ...options });
    onTestFinished(() => app.dispose?.());
    render(app.ui);
    await sees(name);
  }

  /** Goes on from Home to a page, and returns Home's entry. */
  async function openPage(options) {
    await open("/", "Home", options);
    const first = entryKey();
    await follow("Deeper", "a");
    return first;
  }

  test("the browser's Back asks each time, and adds no entry", async () => {
    const first = await openPage();
    const held = await write();
    const keys = entryKeys();
    for (const refuse of [() => press(button("Keep")), browserBack]) {
      browserBack();
      await expect.element(question()).toBeVisible();
      await refuse();
      await expect.element(question()).not.toBeInTheDocument();
      await expect.poll(entryKey).toBe(held);
      await expect.element(draft()).toHaveValue("Milk");
    }
    browserBack();
    await press(button("Discard"));
    await sees("Home");
    expect([entryKey(), entryKeys()]).toEqual([first, keys]);
  });

  test("it closes a sheet first", async () => {
    await openPage();
    const held = await write();
    await press(button("Edit a"));
    await expect.element(page.getByRole("dialog")).toBeVisible();
    browserBack();
    await expect.element(page.getByRole("dialog")).not.toBeInTheDocument();
    await expect.poll(entryKey).toBe(held);
    expect(question().query()).toBeNull();
    browserBack();
    await expect.element(question()).toBeVisible();
  });

  test("it leaves at once when the changes are gone", async () => {
    const first = await openPage();
    await write();
    await userEvent.fill(draft(), "");
    browserBack();
    await sees("Home");
    expect(entryKey()).toBe(first);
  });

  test("it still asks after a change of query, and the page is then left for good", async () => {
    const first = await openPage();
    await write();
    await press(page.getByRole("link", { name: "Sort" }));
    await expect.poll(() => location.search && history.state?.reactSwiftUIToolbar).toBeTruthy();
    browserBack();
    await press(button("Discard"));
    await sees("Home");
    expect(entryKey()).toBe(first);
  });

  test("useDismiss does not ask", async () => {
    const first = await openPage();
    await write();
    await press(button("Dismiss"));
    await sees("Home");
    expect([entryKey(), question().query()]).toEqual([first, null]);
  });

  test("a button on every page that leaves at once pops one page, and adds no entry", async () => {
    const first = await openPage({ back: "leaves" });
    const isHeld = () => history.state?.reactSwiftUIToolbar?.addedBy;
    await expect.poll(isHeld).toBeTruthy();
    await follow("Deeper", "a/a");
    await expect.poll(isHeld).toBeTruthy();
    const keys = entryKeys();
    browserBack();
    await sees("a");
    browserBack();
    await sees("Home");
    expect([entryKey(), entryKeys()]).toEqual([first, keys]);
  });

  test("such a button goes up from a page that was opened directly, in the same entry", async () => {
    const parentOf = (path) => (path === "/" ? null : path.replace(/\/[^/]*$/, "") || "/");
    await open("/a/b", "a/b", { back: "leaves", stack: { history: true, parentOf } });
    const first = entryKey();
    await press(button("Back"));
    await sees("a");
    await press(button("Back"));
    await sees("Home");
    expect(entryKey()).toBe(first);
  });

  test.runIf(hasBlockers)("a router's blocker asks in its place", async () => {
    const first = await openPage({ hasGuard: true });
    const held = await write();
    browserBack();
    await press(button("Stay"));
    await expect.element(button("Stay")).not.toBeInTheDocument();
    await expect.poll(entryKey).toBe(held);
    await expect.element(draft()).toHaveValue("Milk");
    browserBack();
    await expect.element(button("Leave")).toBeInTheDocument();
    if (router.includes("data")) await expect.poll(entryKey).toBe(held);
    await press(button("Leave"));
    await sees("Home");
    expect([entryKey(), question().query()]).toEqual([first, null]);
  });
});
