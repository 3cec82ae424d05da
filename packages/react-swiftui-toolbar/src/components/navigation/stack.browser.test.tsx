import { Profiler, StrictMode } from "react";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { cdp, page, userEvent } from "vitest/browser";
import { button, IconButton, namesIn, rectOf } from "../../../../../testing/bars.tsx";
import { animationsDone, nextFrame, render } from "../../../../../testing/render.tsx";
import { tap, touchAt } from "../../../../../testing/touch.ts";
import {
  BackButton,
  NavigationLink,
  NavigationStack,
  NavigationTitle,
  preloadOverlays,
  Sheet,
  Toolbar,
  type NavigationStackProps,
} from "../../index.js";
import { motionCode } from "./lazy.js";

function Page({ name }: { name: string }) {
  return (
    <>
      <NavigationTitle>{name}</NavigationTitle>
      <NavigationLink value={`${name}+`}>Next</NavigationLink>
      <div style={{ height: 1400 }} />
      <NavigationLink value="Far">Far down</NavigationLink>
      <div style={{ height: 1400 }} />
      <Toolbar>
        <IconButton>{`Edit ${name}`}</IconButton>
      </Toolbar>
    </>
  );
}

function Stack({ children, ...props }: NavigationStackProps<string>) {
  return (
    <StrictMode>
      <NavigationStack destination={(name) => <Page name={name} />} {...props}>
        {children ?? <Page name="Home" />}
      </NavigationStack>
    </StrictMode>
  );
}

async function show(ui: React.ReactNode) {
  await motionCode.load();
  const rendered = render(ui);
  await animationsDone();
  return rendered;
}

const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
const scrollers = () => all("[data-screen-content]");
const offsets = () => scrollers().map((each) => Math.round(each.getBoundingClientRect().x));
const heading = () => page.getByRole("heading").element().textContent;
const click = (name: string) => (button(name).element() as HTMLElement).click();
const opacityOf = (element: Element) => Number(getComputedStyle(element).opacity);

/** Stops every animation this far into it, once React has rendered. */
async function freezeAt(ms: number) {
  await Promise.resolve();
  const running = document.getAnimations().filter(({ playState }) => playState === "running");
  for (const animation of running) {
    animation.pause();
    animation.currentTime = ms;
  }
  return () => running.forEach((each) => each.playState === "paused" && each.play());
}

async function expectAtRest(title: string, screens: number) {
  await expect.poll(() => document.getAnimations()).toEqual([]);
  await expect.poll(offsets).toEqual(Array(screens).fill(0));
  const showing = all("[data-screen]").filter((each) =>
    each.checkVisibility({ visibilityProperty: true }),
  );
  expect(showing).toHaveLength(1);
  expect(heading()).toBe(title);
  const edit = button(`Edit ${title}`).element();
  const { x, y } = edit.getBoundingClientRect();
  expect(edit.contains(document.elementFromPoint(x + 20, y + 20))).toBe(true);
  expect(opacityOf(edit)).toBe(1);
}

async function swipe(from: number, to: number, restMs = 300) {
  const finger = await touchAt({ x: from, y: 400 });
  await finger.moveTo({ x: to, y: 400 }, { steps: 3 });
  await finger.lift(restMs);
}

test("focus stays out of a covered screen, and returns to its row at its scroll position", async () => {
  await show(<Stack />);
  const [home] = scrollers();
  const row = button("Far down").element() as HTMLElement;
  home!.scrollTop = 1200;
  row.focus();
  await userEvent.keyboard("{Enter}");
  expect(document.activeElement).toBe(page.getByRole("group", { name: "Far" }).element());

  for (const shift of [false, false, true, true, true]) {
    await userEvent.tab({ shift });
    expect(home!.parentElement!.contains(document.activeElement)).toBe(false);
  }
  (button("Back").element() as HTMLElement).focus();
  await userEvent.keyboard("{Enter}");
  expect(document.activeElement).toBe(row);
  await expectAtRest("Home", 1);
  expect(home!.scrollTop).toBe(1200);
});

test("a pushed screen's own autofocus wins, and focus elsewhere on the page is left alone", async () => {
  const ui = (path: string[]) => (
    <>
      <button>Outside</button>
      <Stack
        path={path}
        destination={(name) => <input aria-label={name} autoFocus={name === "a"} />}
      />
    </>
  );
  const { rerender } = await show(ui([]));
  rerender(ui(["a"]));
  await expect.element(page.getByRole("textbox", { name: "a" })).toHaveFocus();
  await button("Outside").click();
  rerender(ui(["a", "b"]));
  await expect.element(button("Outside")).toHaveFocus();
});

test("a pushed screen inherits the title's display mode", async () => {
  await show(
    <Stack defaultPath={["a", "b"]}>
      <NavigationTitle displayMode="inline">Home</NavigationTitle>
    </Stack>,
  );
  expect(page.getByRole("heading").element().closest("[data-bar=top]")).not.toBeNull();
});

test("in a push the content slides over a parallax, and the bars fade in place with their blur", async () => {
  await show(<Stack />);
  const place = rectOf(button("Edit Home"));
  click("Next");
  const resume = await freezeAt(80);
  // The first frame shows only the old bars, and the fades join the slide after it.
  expect(all(".tb-top-bars").map(opacityOf)).toEqual([1, 0]);
  await expect.poll(() => all(".tb-top-bars").map(opacityOf)).toEqual([1, 1]);
  expect(heading()).toBe("Home+");
  const [under, over] = offsets();
  expect(over).toBeGreaterThan(100);
  expect(Math.abs(under! - (over! - 390) * 0.3)).toBeLessThan(2);
  expect(rectOf(button("Edit Home+"))).toEqual(place);

  expect(all("[data-capsule]")).toHaveLength(3);
  for (const capsule of all("[data-capsule]")) {
    const arrived = 1 - over! / 390;
    const isArriving = all("[data-screen]")[1]!.contains(capsule);
    expect(opacityOf(capsule)).toBeCloseTo(isArriving ? arrived : 1 - arrived, 1);
    for (let above = capsule.parentElement; above; above = above.parentElement) {
      expect(opacityOf(above)).toBe(1);
    }
  }

  click("Back");
  await Promise.resolve();
  expect(offsets()).toEqual([under, over]);
  resume();
  await expectAtRest("Home", 1);
});

test("a covered screen is inert at once, and is never hidden before its slide", async () => {
  const seen: unknown[] = [];
  const look = (element: Element | null) => {
    const [home] = all("[data-screen]");
    if (element) seen.push([home!.inert, getComputedStyle(home!).visibility]);
  };
  await show(<Stack destination={() => <p ref={look}>Text</p>} />);
  click("Next");
  await Promise.resolve();
  expect(seen[0]).toEqual([true, "visible"]);
  await expect.poll(() => getComputedStyle(scrollers()[0]!).visibility).toBe("hidden");
});

test("the bars' fades keep time with a slide that began before them", async () => {
  await show(<Stack />);
  click("Next");
  await Promise.resolve();
  // Postponed, so that a busy machine cannot finish the slide before the fades exist.
  const [slide] = scrollers()[1]!.getAnimations();
  slide!.startTime = Number(document.timeline.currentTime) + 60_000;
  for (const each of scrollers()[0]!.getAnimations()) each.startTime = slide!.startTime;
  const fade = () => button("Edit Home+").element().getAnimations()[0];
  await expect.poll(() => fade()?.startTime).toBeCloseTo(Number(slide!.startTime), 0);
});

test("after twenty changes of title, page and sheet, one screen is at rest and takes a tap", async () => {
  const paths = [["a"], ["a", "b"], [], ["c"], ["d"], ["d", "a", "b"], ["d"]];
  const ui = (step: number) => (
    <Stack path={paths[step % paths.length]} onPathChange={onPathChange}>
      <Page name={`Home ${step}`} />
      <Sheet open={step % 3 === 1} aria-label="Sheet" />
    </Stack>
  );
  const onPathChange = vi.fn();
  const { rerender } = await show(ui(0));
  for (let step = 1; step <= 20; step++) {
    rerender(ui(step));
    await nextFrame();
    await nextFrame();
  }
  await expectAtRest("d", 2);
  await tap(button("Back").element());
  await expect.poll(() => onPathChange.mock.calls).toEqual([[[]]]);
});

test("with reduced motion the screens fade and do not move", async () => {
  const prefer = (value: string) =>
    cdp().send("Emulation.setEmulatedMedia", {
      features: [{ name: "prefers-reduced-motion", value }],
    });
  await prefer("reduce");
  onTestFinished(async () => void (await prefer("")));
  await show(<Stack />);
  click("Next");
  const resume = await freezeAt(80);
  expect(offsets()).toEqual([0, 0]);
  expect(opacityOf(scrollers()[1]!)).toBeGreaterThan(0.35);
  expect(opacityOf(scrollers()[1]!)).toBeLessThan(0.65);
  resume();
  await expectAtRest("Home+", 2);
  await swipe(4, 300);
  await expectAtRest("Home", 1);
});

test("after the browser's own animation, a router's change plays no second one", async () => {
  const { rerender } = await show(<Stack path={["a"]} />);
  dispatchEvent(new PopStateEvent("popstate", { hasUAVisualTransition: true }));
  rerender(<Stack path={[]} />);
  expect(offsets()).toEqual([0]);
});

describe("the edge swipe", () => {
  test("follows the finger with no render, and returns when let go early", async () => {
    const onRender = vi.fn();
    await show(
      <Profiler id="stack" onRender={onRender}>
        <Stack defaultPath={["a"]} />
      </Profiler>,
    );
    onRender.mockClear();
    const finger = await touchAt({ x: 4, y: 400 });
    await finger.moveTo({ x: 264, y: 420 });
    expect(offsets()).toEqual([-39, 260]);
    await finger.moveTo({ x: 64, y: 400 }, { steps: 2 });
    await finger.lift(300);
    await expectAtRest("a", 2);
    expect(onRender).not.toHaveBeenCalled();
  });

  test("pops past half way, or on a flick", async () => {
    await show(<Stack defaultPath={["a", "b"]} />);
    await swipe(4, 230);
    expect(heading()).toBe("a");
    await expectAtRest("a", 2);
    await swipe(4, 80, 0);
    await expectAtRest("Home", 1);
  });

  test("returns when the owner refuses", async () => {
    const onPathChange = vi.fn();
    await show(<Stack path={["a"]} onPathChange={onPathChange} />);
    await swipe(4, 300);
    await expectAtRest("a", 2);
    expect(onPathChange.mock.calls).toEqual([[[]]]);
  });

  test("is mirrored, with Back, when the direction changes later", async () => {
    const { container } = await show(<Stack defaultPath={["a"]} />);
    container.dir = "rtl";
    await expect.poll(() => namesIn().slice(-1)).toEqual(["Back"]);
    expect(getComputedStyle(button("Back").element().querySelector("svg")!).scale).toBe("-1 1");
    const finger = await touchAt({ x: 386, y: 400 });
    await finger.moveTo({ x: 126, y: 400 });
    expect(offsets()).toEqual([39, -260]);
    await finger.lift();
    await expectAtRest("Home", 1);
  });

  test.each([
    ["Next", "a", 2],
    ["Back", "Home", 1],
  ])("can begin 50 ms after %s", async (name, title, screens) => {
    await show(<Stack defaultPath={name === "Next" ? ["a"] : ["a", "b"]} />);
    click(name);
    const resume = await freezeAt(50);
    const finger = await touchAt({ x: 4, y: 400 });
    await finger.moveTo({ x: 380, y: 400 }, { steps: 2 });
    await finger.lift();
    resume();
    await expectAtRest(title, screens);
  });

  test("gives way when the path changes under the finger", async () => {
    const onPathChange = vi.fn();
    const { rerender } = await show(<Stack path={["a"]} onPathChange={onPathChange} />);
    const finger = await touchAt({ x: 4, y: 400 });
    await finger.moveTo({ x: 300, y: 400 }, { steps: 2 });
    rerender(<Stack path={["a", "b"]} onPathChange={onPathChange} />);
    await finger.lift();
    await expectAtRest("b", 3);
    expect(onPathChange).not.toHaveBeenCalled();
  });

  test.each([
    ["from the middle", 120, <Page name="a" />],
    ["where Back is removed", 4, <Toolbar removing="back" />],
    ["where Back has the app's own action", 4, <BackButton onClick={() => {}} />],
  ])("does not begin %s", async (_, from, content) => {
    await show(<Stack defaultPath={["a"]} destination={() => content} />);
    // Otherwise Chromium takes a swipe that nothing claims for its own Back.
    document.documentElement.style.touchAction = "pan-y";
    scrollers()[1]!.style.touchAction = "pan-y";
    onTestFinished(() => void (document.documentElement.style.touchAction = ""));
    const finger = await touchAt({ x: from, y: 400 });
    await finger.moveTo({ x: from + 60, y: 400 }, { steps: 2 });
    expect(offsets()).toEqual([0, 0]);
    await finger.lift(300);
  });

  test("leaves a vertical drag at the edge to scroll", async () => {
    await show(<Stack defaultPath={["a"]} />);
    const finger = await touchAt({ x: 4, y: 500 });
    await finger.moveTo({ x: 20, y: 300 });
    await finger.lift(300);
    await expect.poll(() => scrollers()[1]!.scrollTop).toBeGreaterThan(100);
    expect(offsets()).toEqual([0, 0]);
  });
});

test("a sheet closes as its screen is popped, and not only once that has slid away", async () => {
  await preloadOverlays();
  const onOpenChange = vi.fn();
  const destination = () => <Sheet open aria-label="Details" onOpenChange={onOpenChange} />;
  const { rerender } = await show(<Stack path={["Mail"]} destination={destination} />);
  await expect.element(page.getByRole("dialog")).toBeVisible();

  rerender(<Stack path={[]} destination={destination} />);
  expect(scrollers().length).toBeGreaterThan(1);
  expect(page.getByRole("dialog").query()).toBeNull();
  expect(heading()).toBe("Home");
  expect(scrollers()[0]).toHaveFocus();
  await expectAtRest("Home", 1);
  expect(onOpenChange).toHaveBeenCalledWith(false);
});

test.each([
  ["short", 100, null],
  ["long", 3000, "0"],
])(
  "a %s pushed screen of plain text keeps the focus, and its tab stop",
  async (_, height, stop) => {
    await show(<Stack destination={() => <p style={{ height }}>Text</p>} />);
    await button("Next").click();
    await animationsDone();
    expect(scrollers()[1]).toHaveFocus();
    await userEvent.tab({ shift: true });
    await expect.element(button("Back")).toHaveFocus();
    expect(scrollers()[1].getAttribute("tabindex")).toBe(stop);
  },
);
