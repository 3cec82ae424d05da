import { Profiler, StrictMode } from "react";
import { beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { cdp, page, userEvent } from "vitest/browser";
import { nextFrame, render } from "../../../../../../testing/render.tsx";
import { skipAnimations } from "../../../../../../testing/skip-animations.ts";
import { touchAt } from "../../../../../../testing/touch.ts";
import {
  FullScreenCover,
  NavigationStack,
  preloadOverlays,
  Sheet,
  ToolbarItem,
} from "../../../index.js";

beforeAll(preloadOverlays);

const MEDIUM = 844 / 2 - 8;
const LARGE = 10;
const SLOW = { steps: 4, msPerStep: 600 };

const sheet = () => page.getByRole("dialog").query();
const top = () => Math.round(sheet().getBoundingClientRect().top);
const list = () => sheet().querySelector("[data-screen-content]");

async function open({ as: Presentation = Sheet, onRender = () => {}, children, ...props } = {}) {
  render(
    <StrictMode>
      <Profiler id="app" onRender={onRender}>
        <NavigationStack>
          <Presentation defaultOpen {...props}>
            {children ?? <div style={{ height: 3000 }} />}
          </Presentation>
        </NavigationStack>
      </Profiler>
    </StrictMode>,
  );
  await skipAnimations();
}

async function drag(from, to, pace = SLOW) {
  const finger = await touchAt({ x: 100, y: from });
  await finger.moveTo({ x: 100, y: to }, pace);
  return finger;
}

async function swipe(from, to, pace) {
  await (await drag(from, to, pace)).lift();
  await skipAnimations();
}

test("a downward drag moves only a scrolled list, and at its top only the sheet", async () => {
  const onRender = vi.fn();
  await open({ onRender });
  list().scrollTop = 600;
  await nextFrame();
  let finger = await drag(300, 450);
  await expect.poll(() => list().scrollTop).toBeLessThan(500);
  expect(top()).toBe(LARGE);
  await finger.lift(500);

  list().scrollTop = 0;
  await nextFrame();
  onRender.mockClear();
  finger = await drag(300, 450);
  expect([top(), list().scrollTop]).toEqual([LARGE + 150, 0]);
  expect(onRender).not.toHaveBeenCalled();
  await finger.lift(500);
  await expect.poll(top).toBe(LARGE);
});

test("a list that reaches its top hands the drag to the sheet", async () => {
  await open();
  list().scrollTop = 40;
  await nextFrame();
  const finger = await drag(200, 500, { steps: 10, msPerStep: 300 });
  await expect.poll(top).toBeGreaterThan(LARGE + 50);
  expect(list().scrollTop).toBe(0);
  await finger.lift(500);
});

test("a sheet that reaches its highest detent hands the drag to the list", async () => {
  const onDetentChange = vi.fn();
  await open({ detents: ["medium", "large"], onDetentChange });
  expect(top()).toBe(MEDIUM);
  const finger = await drag(750, 750 - (MEDIUM - LARGE) - 100);
  expect([top(), list().scrollTop]).toEqual([LARGE, 100]);
  await finger.lift(500);
  expect(onDetentChange).toHaveBeenCalledExactlyOnceWith("large");
});

test("a flick goes to the next detent, and from the lowest dismisses", async () => {
  const onDismiss = vi.fn();
  await open({ detents: ["large", "medium"], onDismiss });
  await swipe(40, 100, { steps: 3 });
  expect(top()).toBe(MEDIUM);
  await swipe(450, 510, { steps: 3 });
  await expect.poll(() => document.querySelector("[role=dialog]")).toBeNull();
  expect(onDismiss).toHaveBeenCalledOnce();
});

test("a slow drag dismisses only past a quarter of the height", async () => {
  await open({ detents: ["medium"] });
  await swipe(450, 540);
  expect(top()).toBe(MEDIUM);
  await swipe(450, 570);
  expect(sheet()).toBeNull();
});

test("it goes back when its owner refuses a dismissal or a detent", async () => {
  const refuse = vi.fn();
  const detents = ["medium", "large"];
  await open({
    open: true,
    onOpenChange: refuse,
    detents,
    detent: "medium",
    onDetentChange: refuse,
  });
  await swipe(450, 750);
  expect(top()).toBe(MEDIUM);
  await swipe(450, 100);
  expect(top()).toBe(MEDIUM);
  expect(refuse.mock.calls.flat()).toEqual([false, "large"]);
});

test("interactiveDismissDisabled resists a swipe, the backdrop and Escape", async () => {
  await open({ detents: ["medium"], interactiveDismissDisabled: true });
  const finger = await drag(450, 800, { steps: 3 });
  expect(top()).toBeGreaterThan(MEDIUM);
  expect(top()).toBeLessThan(MEDIUM + 40);
  await finger.lift();
  await (await touchAt({ x: 100, y: 100 })).lift();
  await userEvent.keyboard("{Escape}");
  await skipAnimations();
  expect(top()).toBe(MEDIUM);
});

test("what handles touches itself does not drag the sheet", async () => {
  await open({ children: <div style={{ height: 600, touchAction: "none" }} /> });
  const finger = await drag(200, 500);
  expect(top()).toBe(LARGE);
  await finger.lift();
});

test("a cover fills the page and cannot be dragged", async () => {
  await open({ as: FullScreenCover });
  await swipe(30, 600);
  expect(sheet().getBoundingClientRect()).toMatchObject({ x: 0, y: 0, width: 390, height: 844 });
});

test("a mouse drags the grabber without pressing it", async () => {
  const onDetentChange = vi.fn();
  await open({ detents: ["medium", "large"], onDetentChange });
  const frame = window.frameElement.getBoundingClientRect();
  const mouse = (type, y) =>
    cdp().send("Input.dispatchMouseEvent", {
      type,
      x: frame.x + 195,
      y: frame.y + y,
      button: "left",
      clickCount: 1,
    });
  await mouse("mousePressed", MEDIUM + 10);
  await mouse("mouseMoved", 110);
  await expect.poll(top).toBe(100);
  await mouse("mouseReleased", 110);
  await expect.poll(top).toBe(LARGE);
  expect(onDetentChange).toHaveBeenCalledExactlyOnceWith("large");
});

test("on ipad it is a centred card, whose top edge follows the finger", async () => {
  await page.viewport(820, 844);
  await open({ detents: [{ height: 300 }, "large"] });
  const { x, y, width, height } = sheet().getBoundingClientRect();
  expect([x + width / 2, y + height / 2, height]).toEqual([410, 422, 300]);
  const finger = await touchAt({ x: 300, y: y + 30 });
  await finger.moveTo({ x: 300, y: y - 30 }, SLOW);
  expect(top()).toBe(y - 60);
  await finger.moveTo({ x: 300, y: y + 200 }, SLOW);
  expect(top()).toBe(y + 170);
  await finger.lift();
  expect(sheet()).toBeNull();
});

async function setKeyboard(height) {
  Object.defineProperty(visualViewport, "height", { value: 844 - height, configurable: true });
  onTestFinished(() => void delete visualViewport.height);
  visualViewport.dispatchEvent(new Event("resize"));
  await nextFrame();
}

test("a keyboard bar in a short sheet rests on the keyboard, lifted once", async () => {
  const children = (
    <>
      <input autoFocus />
      <ToolbarItem placement="keyboard">Words</ToolbarItem>
    </>
  );
  await open({ detents: [{ height: 200 }], children });
  await setKeyboard(344);
  expect(sheet().getBoundingClientRect()).toMatchObject({ height: 200, bottom: 492 });
  expect(sheet().querySelector("[data-bar=keyboard]").getBoundingClientRect().bottom).toBe(492);
});

test("the keyboard opens five times: the field stays in sight, and the height comes back", async () => {
  await open({ detents: [{ fraction: 0.9 }], children: <input style={{ marginTop: 650 }} /> });
  const resting = sheet().getBoundingClientRect().toJSON();
  const field = page.getByRole("textbox").element();

  for (let round = 0; round < 5; round++) {
    field.focus();
    await setKeyboard(344);
    expect(sheet().getBoundingClientRect().bottom).toBe(500);
    expect(field.getBoundingClientRect().bottom).toBeLessThanOrEqual(501);
    expect(field.getBoundingClientRect().top).toBeGreaterThan(top());
    if (round % 2) field.blur();
    await setKeyboard(0);
    field.blur();
    await nextFrame();
    expect(sheet().getBoundingClientRect().toJSON()).toEqual(resting);
  }
});
