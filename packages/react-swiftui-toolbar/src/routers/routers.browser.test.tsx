import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { page, userEvent } from "vitest/browser";
import { button } from "../../../../testing/bars.tsx";
import { animationsDone, nextFrame, render } from "../../../../testing/render.tsx";
import { createApp, ROUTERS } from "../../../../testing/router-apps/index.tsx";
import { finishAnimations, skipAnimations } from "../../../../testing/skip-animations.ts";
import { touchAt } from "../../../../testing/touch.ts";
import { pageMotionCode } from "./page-controller.js";

const ownUrl = location.href;
afterAll(() => history.replaceState(null, "", ownUrl));

const screens = () => [...document.querySelectorAll("[data-screen]")];
const scroller = (screen = screens()[0]) => screen.querySelector("[data-screen-content]");
const offsetOf = (screen) => Math.round(scroller(screen).getBoundingClientRect().x);
const title = () => screens()[0]?.querySelector("h1")?.textContent;
const link = (name) => page.getByRole("link", { name, exact: true });
const draft = () => page.getByRole("textbox", { name: "Draft" });
const entryKey = () => navigation.currentEntry.key;
const press = (locator) => locator.element().click();

async function expectAtRest(name) {
  await expect.poll(() => (finishAnimations(), [title(), screens().length])).toEqual([name, 1]);
  await skipAnimations();
  expect([title(), screens().length, offsetOf()]).toEqual([name, 1, 0]);
}

/** Acts, and describes each screen, the live one first, as the first frame of a page paints it. */
async function firstFrameOf(name, act) {
  const probe = document.body.appendChild(document.createElement("div"));
  const frame = new Promise((resolve) => {
    const observer = new ResizeObserver(() => {
      observer.disconnect();
      resolve(
        screens().map((screen) => ({
          text: screen.querySelector("p")?.textContent,
          action: screen.querySelector("[data-bar] button:not([aria-label])")?.textContent,
          side: Math.sign(offsetOf(screen)),
          scrollTop: scroller(screen).scrollTop,
        })),
      );
    });
    const check = () => (title() === name ? observer.observe(probe) : requestAnimationFrame(check));
    requestAnimationFrame(check);
  });
  act();
  const result = await frame;
  probe.remove();
  await expectAtRest(name);
  return result;
}

async function follow(name, destination) {
  press(link(name));
  await expectAtRest(destination);
}

/** Changes the query. The address comes first; the scroller gets a new id once React has committed. */
async function sort() {
  const id = () => scroller().dataset.scrollRestorationId;
  const before = id();
  press(link("Sort"));
  await expect.poll(id).not.toBe(before);
  expect(location.search).toBe("?sort=date");
  await nextFrame();
}

async function swipe(to = 300) {
  const finger = await touchAt({ x: 5, y: 300 });
  await finger.moveTo({ x: to, y: 300 }, { steps: 3 });
  return finger;
}

describe.each(ROUTERS)("%s", (router) => {
  const hasLoaders = /data|TanStack/.test(router);

  async function open(url, name, options = {}) {
    await pageMotionCode.load();
    const app = createApp(router, url, options);
    onTestFinished(() => app.dispose?.());
    render(app.ui);
    await expectAtRest(name);
  }

  test("a link pushes and Back pops, each page with its own content, position and focus", async () => {
    await open("/", "Home");
    const first = entryKey();
    expect(button("Back").query()).toBe(null);
    scroller().scrollTop = 1200;
    await nextFrame();
    const home = { text: "Content of Home", action: "Edit Home", scrollTop: 1200 };
    const b = { text: "Content of b", action: "Edit b", scrollTop: 0 };

    expect(await firstFrameOf("b", () => press(link("Other")))).toMatchObject([
      { ...b, side: 1 },
      home,
    ]);
    expect(document.activeElement).toBe(page.getByRole("group", { name: "b" }).element());
    const second = entryKey();

    expect(await firstFrameOf("Home", () => press(button("Back")))).toMatchObject([
      { ...home, side: -1 },
      b,
    ]);
    expect(entryKey()).toBe(first);
    expect(scroller().scrollTop).toBe(1200);
    expect(document.activeElement).toBe(link("Other").element());

    expect(await firstFrameOf("b", () => history.forward())).toMatchObject([{ side: 1 }, home]);
    expect(entryKey()).toBe(second);
    expect(await firstFrameOf("Home", () => history.back())).toMatchObject([{ side: -1 }, b]);
  });

  test("a page opened directly goes up through its parents, in the same entry", async () => {
    const parentOf = (path) => (path === "/" ? null : path.replace(/\/[^/]*$/, "") || "/");
    await open("/app/a/b", "a/b", { stack: { parentOf }, basename: "/app" });
    const first = entryKey();
    expect(await firstFrameOf("a", () => press(button("Back")))).toMatchObject([{ side: -1 }, {}]);
    expect(location.pathname).toBe("/app/a");
    await (await swipe()).lift(300);
    await expectAtRest("Home");
    expect(entryKey()).toBe(first);
  });

  test("a query or a replace keeps the page as it is, and Back passes over their entries", async () => {
    await open("/", "Home");
    const first = entryKey();
    await follow("Deeper", "a");
    await userEvent.fill(draft(), "Milk");
    scroller().scrollTop = 1000;
    await nextFrame();
    await sort();
    expect([screens().length, scroller().scrollTop]).toEqual([1, 1000]);
    press(link("To the end"));
    await expect.poll(() => scroller().scrollTop).toBeGreaterThan(2000);
    await nextFrame();
    await expect.element(draft()).toHaveValue("Milk");

    await follow("Deeper", "a/a");
    scroller().scrollTop = 900;
    expect(await firstFrameOf("a/a/c", () => press(link("Replace")))).toMatchObject([
      { side: 0, scrollTop: 900 },
    ]);
    press(button("Dismiss"));
    await expectAtRest("a");
    press(button("Back"));
    press(button("Back"));
    await expectAtRest("Home");
    expect(entryKey()).toBe(first);
  });

  test("a replace with a fragment, at the first entry, is no push", async () => {
    await open("/a", "a");
    const first = entryKey();
    expect(await firstFrameOf("a/c", () => press(link("Replace at its end")))).toHaveLength(1);
    await follow("Deeper", "a/c/a");
    expect(await firstFrameOf("a/c", () => press(button("Back")))).toMatchObject([
      { side: -1 },
      {},
    ]);
    press(button("Back"));
    await expectAtRest("Home");
    expect(entryKey()).toBe(first);
  });

  test("with history, the browser's Back closes a sheet first, and Back passes over its entry", async () => {
    const dialog = page.getByRole("dialog");
    async function openSheet() {
      const key = entryKey();
      await userEvent.click(button("Edit a"));
      await expect.poll(entryKey).not.toBe(key);
      await expect.element(dialog).toBeVisible();
    }
    await open("/", "Home", { stack: { history: true } });
    const first = entryKey();
    await follow("Deeper", "a");
    await openSheet();
    History.prototype.back.call(history);
    await expect.element(dialog).not.toBeInTheDocument();
    await expectAtRest("a");

    await openSheet();
    await userEvent.keyboard("{Escape}");
    await expect.element(dialog).not.toBeInTheDocument();
    await follow("Deeper", "a/a");
    press(button("Back"));
    await expectAtRest("a");
    await sort();
    press(button("Back"));
    await expectAtRest("Home");
    expect(entryKey()).toBe(first);
  });

  test.for([
    ["in the same task", () => {}],
    ["a microtask later", () => Promise.resolve()],
    ["a task later", () => new Promise((resolve) => setTimeout(resolve))],
  ])("Back that follows a change of query %s passes over a sheet's entry", async ([, wait]) => {
    await open("/", "Home", { stack: { history: true } });
    await follow("Deeper", "a");
    const key = entryKey();
    press(button("Edit a"));
    await expect.poll(entryKey).not.toBe(key);
    await userEvent.keyboard("{Escape}");
    await expect.element(page.getByRole("dialog")).not.toBeInTheDocument();
    const back = button("Back").element();
    press(link("Sort"));
    await wait();
    back.click();
    await expectAtRest("Home");
  });

  test("a link to a root page does not slide, nor does the way back from it", async () => {
    await open("/a", "a");
    expect(await firstFrameOf("Home", () => press(link("Go home")))).toHaveLength(1);
    expect(button("Back").query()).toBe(null);
    expect(await firstFrameOf("a", () => history.back())).toHaveLength(1);
  });

  test("a swipe shows the page below, and waits at its end for the loader", async () => {
    let loading = null;
    await open("/", "Home", { load: () => loading?.promise });
    scroller().scrollTop = 1200;
    await follow("Deeper", "a");
    await (await swipe(80)).lift(300);
    await expectAtRest("a");

    loading = Promise.withResolvers();
    const finger = await swipe();
    expect(screens()[1].querySelector("p").textContent).toBe("Content of Home");
    expect(scroller(screens()[1]).scrollTop).toBe(1200);
    await finger.lift(300);
    if (hasLoaders) {
      await animationsDone();
      await nextFrame();
      expect([title(), ...screens().map(offsetOf)]).toEqual(["a", 390, 0]);
      const frame = await firstFrameOf("Home", loading.resolve);
      expect(frame[0]).toMatchObject({ side: 0, scrollTop: 1200 });
    }
    await expectAtRest("Home");
  });

  if (!hasLoaders) return;

  test("while a link loads, the page stays usable, and its Back still leaves it", async () => {
    let loading = null;
    await open("/", "Home", { load: () => loading?.promise });
    await follow("Deeper", "a");
    loading = Promise.withResolvers();
    press(link("Other"));
    await userEvent.fill(draft(), "Milk");
    await expectAtRest("a");
    loading = null;
    press(button("Back"));
    await expectAtRest("Home");
  });

  test("a Back that is blocked while a query loads can be pressed again", async () => {
    let loading = null;
    await open("/", "Home", { load: () => loading?.promise, hasGuard: true });
    await follow("Deeper", "a");
    const { resolve } = (loading = Promise.withResolvers());
    press(link("Sort"));
    await userEvent.fill(draft(), "Milk");
    loading = null;
    press(button("Back"));
    await expect.element(button("Stay")).toBeInTheDocument();
    resolve();
    press(button("Stay"));
    await expect.poll(() => location.pathname).toBe("/a");
    await userEvent.fill(draft(), "");
    press(button("Back"));
    await expectAtRest("Home");
  });

  test("Back does nothing more while the browser's own Back is loading", async () => {
    let loading = null;
    // Some routers decode the pathname.
    await open("/é", "é", { load: () => loading?.promise });
    const first = entryKey();
    await follow("Deeper", "é/a");
    loading = Promise.withResolvers();
    history.back();
    await expect.poll(entryKey).toBe(first);
    const go = vi.spyOn(history, "go").mockImplementation(() => {});
    onTestFinished(() => go.mockRestore());
    press(button("Back"));
    loading.resolve();
    await expectAtRest("é");
    expect(go).not.toHaveBeenCalled();
  });

  test("a page that loads long after the browser's own animation does not slide too", async () => {
    let loading = null;
    await open("/", "Home", { load: () => loading?.promise });
    await follow("Deeper", "a");
    const spies = [vi.spyOn(PopStateEvent.prototype, "hasUAVisualTransition", "get")];
    onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));
    spies[0].mockReturnValue(true);
    loading = Promise.withResolvers();
    history.back();
    await expect.poll(() => location.pathname).toBe("/");
    spies.push(vi.spyOn(performance, "now").mockReturnValue(performance.now() + 5000));
    expect(await firstFrameOf("Home", loading.resolve)).toHaveLength(1);
    expect(await firstFrameOf("a", () => press(link("Deeper")))).toHaveLength(2);
  });

  test("a link that redirects is one push, and a page that fails to load has Back", async () => {
    let loading = null;
    await open("/", "Home", { redirects: { "/a": "/b" }, load: () => loading?.() });
    expect(await firstFrameOf("b", () => press(link("Deeper")))).toMatchObject([{ side: 1 }, {}]);

    const spies = ["error", "warn"].map((level) => vi.spyOn(console, level).mockReturnValue());
    onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));
    loading = () => Promise.reject(new Error("Offline"));
    await follow("Deeper", "Failed");
    loading = null;
    press(button("Back"));
    await expectAtRest("b");
    press(button("Back"));
    await expectAtRest("Home");
  });

  test.each([
    ["/", "a"],
    ["/", "login"],
    ["/a", "a"],
  ])("opened at %s, a swipe that is redirected to %s ends there", async (url, name) => {
    const redirects = {};
    await open(url, url === "/" ? "Home" : "a", { redirects });
    if (url === "/") await follow("Deeper", "a");
    redirects["/"] = `/${name}`;
    await (await swipe()).lift(300);
    await expectAtRest(name);
    expect(location.pathname).toBe(`/${name}`);
    delete redirects["/"];
    press(button("Back"));
    await expectAtRest("Home");
  });

  test.each(["/", "/a"])(
    "opened at %s, a blocked swipe slides back with its state",
    async (url) => {
      await open(url, url === "/" ? "Home" : "a", { hasGuard: true });
      if (url === "/") await follow("Deeper", "a");
      await userEvent.fill(draft(), "Milk");
      await (await swipe()).lift(300);
      await expect.element(button("Stay")).toBeInTheDocument();
      await expectAtRest("a");
      press(button("Stay"));
      await expect.poll(() => location.pathname).toBe("/a");
      await expect.element(button("Stay")).not.toBeInTheDocument();
      await expect.element(draft()).toHaveValue("Milk");

      press(button("Back"));
      await expect.element(button("Leave")).toBeInTheDocument();
      const frame = await firstFrameOf("Home", () => press(button("Leave")));
      expect(frame).toMatchObject([{ side: -1 }, {}]);
    },
  );
});
