import { beforeAll, expect, onTestFinished, test } from "vitest";
import { cdp, page, userEvent } from "vitest/browser";
import { reportViewport } from "../../../../../../testing/on-screen-keyboard.ts";
import { render } from "../../../../../../testing/render.tsx";
import { skipAnimations } from "../../../../../../testing/skip-animations.ts";
import {
  Alert,
  Button,
  ConfirmationDialog,
  FullScreenCover,
  NavigationStack,
  NavigationTitle,
  Popover,
  preloadOverlays,
  Sheet,
  Toolbar,
} from "../../../index.js";

beforeAll(preloadOverlays);

const LONG = "Something went wrong here. ".repeat(19);
const box = (element) => element.getBoundingClientRect();
const panel = () => document.querySelector("[role$=dialog]");
const button = (name) => page.getByRole("button", { name, exact: true }).element();

function isInView(element) {
  const { x, width, top, bottom } = box(element);
  return [top + 2, bottom - 2].every((y) =>
    element.contains(document.elementFromPoint(x + width / 2, y)),
  );
}

async function showInLandscape(ui, platform = "iphone", width = 844) {
  await page.viewport(width, 390);
  render(<NavigationStack platform={platform}>{ui}</NavigationStack>);
  await skipAnimations();
}

test.each([
  ["an alert's message", Alert, { title: "Failed", message: LONG + LONG }, "100%"],
  ["an alert's title", Alert, { title: LONG }, "100%"],
  [
    "a confirmation's message",
    ConfirmationDialog,
    { title: "Sure?", message: LONG + LONG },
    "100%",
  ],
  ["text at 200%", Alert, { title: "Failed", message: LONG }, "200%"],
])("%s scrolls by keyboard, and the buttons stay in view", async (_name, Dialog, props, size) => {
  document.documentElement.style.fontSize = size;
  onTestFinished(() => void (document.documentElement.style.fontSize = ""));
  await showInLandscape(
    <Dialog defaultOpen {...props}>
      <Button>Retry</Button>
      <Button buttonRole="cancel" />
    </Dialog>,
  );
  expect([button("Retry"), button("Cancel")].map(isInView)).toEqual([true, true]);
  button("Retry").focus();
  await userEvent.keyboard("{Shift>}{Tab}{/Shift}{PageDown}");
  await expect.poll(() => document.activeElement.scrollTop).toBeGreaterThan(0);
  expect(isInView(button("Retry"))).toBe(true);
});

test("many actions scroll under the title, with the focused one in view", async () => {
  await showInLandscape(
    <Alert defaultOpen title="Move to">
      {Array.from({ length: 12 }, (_, index) => (
        <Button key={index}>Folder {index}</Button>
      ))}
      <Button buttonRole="cancel" />
    </Alert>,
  );
  await expect.poll(() => isInView(button("Cancel"))).toBe(true);
  expect(isInView(page.getByRole("heading").element())).toBe(true);
});

test.each(["before", "after"])("an alert stays above a keyboard that rises %s it", async (when) => {
  await page.viewport(390, 844);
  if (when === "before") reportViewport({ height: 400 });
  render(
    <Alert defaultOpen title="Rename" message={LONG}>
      <input aria-label="Name" autoFocus />
      <Button>Save</Button>
    </Alert>,
  );
  await skipAnimations();
  if (when === "after") reportViewport({ height: 400 });
  await expect.poll(() => box(panel()).bottom).toBeLessThanOrEqual(400);
  expect(box(panel()).top).toBeGreaterThanOrEqual(0);
  const field = page.getByRole("textbox").element();
  expect(field).toHaveFocus();
  expect([field, button("Save")].map(isInView)).toEqual([true, true]);
});

async function setSideInsets() {
  const set = (insets) => cdp().send("Emulation.setSafeAreaInsetsOverride", { insets });
  await set({ left: 59, right: 59, bottom: 21 });
  onTestFinished(() => set({}));
}

const bar = (
  <Toolbar>
    <Button>Save</Button>
  </Toolbar>
);

test.each([
  ["iphone", 844],
  ["iphone", 740],
  ["ipad", 844],
])("a sheet on %s at %i px is inside the safe area, and not padded twice", async (...where) => {
  await setSideInsets();
  await showInLandscape(<Sheet defaultOpen>{bar}</Sheet>, ...where);
  expect(box(panel()).left).toBeGreaterThanOrEqual(59);
  expect(box(panel()).right).toBeLessThanOrEqual(innerWidth - 59);
  expect(box(panel()).right - box(button("Save")).right).toBeLessThan(30);
});

test("a cover reaches the edges, and keeps its bar inside the safe area", async () => {
  await setSideInsets();
  await showInLandscape(<FullScreenCover defaultOpen>{bar}</FullScreenCover>);
  expect(box(panel()).width).toBe(844);
  expect(box(button("Save")).right).toBeLessThanOrEqual(844 - 59);
});

test.each([
  ["a popover", Popover, { children: <div style={{ height: 900 }} /> }],
  ["a confirmation", ConfirmationDialog, { title: LONG }],
  ["an alert", Alert, { title: LONG, style: { width: 2000 } }],
])("%s is inside the safe area", async (_name, Presentation, props) => {
  await setSideInsets();
  const ref = { current: null };
  await showInLandscape(
    <>
      <button ref={ref} style={{ position: "fixed", top: 0, right: 59 }} />
      <Presentation defaultOpen {...(Presentation !== Alert && { anchor: ref })} {...props} />
    </>,
    "ipad",
  );
  expect(box(panel()).right).toBeLessThanOrEqual(844 - 59);
  expect(box(panel()).bottom).toBeLessThanOrEqual(390 - 21);
});

const anchor = { current: null };
const tall = (
  <>
    <NavigationTitle>Terms</NavigationTitle>
    <p style={{ height: 3000 }}>
      <a href="#more">More</a>
    </p>
  </>
);

test.each([
  ["{PageDown}", "a sheet", <Sheet defaultOpen>{tall}</Sheet>],
  ["{ArrowDown}", "a cover", <FullScreenCover defaultOpen>{tall}</FullScreenCover>],
  [" ", "a popover", <Popover defaultOpen anchor={anchor} children={tall} />],
  [" ", "a stack", <Sheet defaultOpen>{<NavigationStack>{tall}</NavigationStack>}</Sheet>],
  ["{End}", "a dialog", <ConfirmationDialog defaultOpen title="Terms" message={LONG + LONG} />],
])("%j scrolls %s that has just opened", async (key, _name, ui) => {
  await showInLandscape(
    <>
      <button ref={anchor} />
      {ui}
    </>,
    "ipad",
  );
  await expect.element(page.getByRole("dialog", { name: "Terms" })).toHaveFocus();
  await userEvent.keyboard(key);
  await expect.poll(() => document.activeElement.scrollTop).toBeGreaterThan(0);
});
