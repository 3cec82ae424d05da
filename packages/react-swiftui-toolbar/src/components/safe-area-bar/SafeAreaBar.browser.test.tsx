import { StrictMode, useState, type ReactNode } from "react";
import { renderToString } from "react-dom/server";
import { expect, test, vi } from "vitest";
import { page, userEvent } from "vitest/browser";
import { button, rectOf } from "../../../../../testing/bars.tsx";
import { reportViewport } from "../../../../../testing/on-screen-keyboard.ts";
import { nextFrame, render } from "../../../../../testing/render.tsx";
import {
  Button,
  NavigationStack,
  NavigationTitle,
  SafeAreaBar,
  ToolbarAppearance,
  ToolbarItem,
} from "../../index.js";

const TOP = "[data-safe-area-bar=top]";
const BOTTOM = "[data-safe-area-bar=bottom]";
const scroller = () => document.querySelector("[data-screen-content]")!;

const screen = (children: ReactNode) => (
  <StrictMode>
    <NavigationStack>
      <NavigationTitle>Chat</NavigationTitle>
      <div id="content" style={{ height: 2000 }}>
        <input aria-label="Subject" />
      </div>
      {children}
      <ToolbarItem placement="accessoryBar">
        <Button>Scope</Button>
      </ToolbarItem>
      <ToolbarItem placement="bottomBar">
        <Button>Archive</Button>
      </ToolbarItem>
    </NavigationStack>
  </StrictMode>
);

async function contentEnd() {
  scroller().scrollTop = 9999;
  await nextFrame();
  return rectOf("#content").bottom;
}

test("the bars sit inside the screen's own, and inset the content by their live height", async () => {
  const bars = (height: number) => (
    <>
      <SafeAreaBar style={{ height }} />
      <SafeAreaBar edge="top" style={{ height }} />
    </>
  );
  const { rerender } = render(screen(bars(40)));
  expect(rectOf(TOP).top).toBe(rectOf("[data-bar=accessory]").bottom);
  expect(rectOf("#content").top).toBe(rectOf(TOP).bottom);
  expect(rectOf(BOTTOM).bottom).toBe(rectOf("[data-bar=bottom]").top);
  expect(await contentEnd()).toBe(rectOf(BOTTOM).top);
  expect(rectOf("[data-bar=accessory]").top).toBe(rectOf("[data-bar=top]").bottom);

  rerender(screen(bars(90)));
  await expect.poll(contentEnd).toBe(rectOf(BOTTOM).top);
  expect(getComputedStyle(scroller()).scrollPaddingTop).toBe(`${rectOf(TOP).bottom}px`);

  rerender(screen(null));
  expect(await contentEnd()).toBe(rectOf("[data-bar=bottom]").top);
});

test("a bottom bar rides the keyboard, whichever field is being typed in", async () => {
  render(
    screen(
      <SafeAreaBar>
        <input aria-label="Message" />
      </SafeAreaBar>,
    ),
  );
  await page.getByLabelText("Subject").click();
  reportViewport({ height: 500 });
  await expect.poll(() => rectOf(BOTTOM).bottom).toBe(500);
  expect(await contentEnd()).toBe(rectOf(BOTTOM).top);

  await page.getByLabelText("Message").click();
  await expect.poll(() => rectOf("[data-bar=bottom]").bottom).toBe(500);
  expect(await contentEnd()).toBe(rectOf(BOTTOM).top);
});

test("a bar keeps its form and its order, and outlasts a hidden navigation bar", async () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  const form = (hasFirst: boolean) => (
    <form onSubmit={onSubmit}>
      <ToolbarAppearance for="navigationBar" visibility="hidden" />
      {hasFirst && <SafeAreaBar edge="top">First</SafeAreaBar>}
      <SafeAreaBar edge="top">
        <Button type="submit">Send</Button>
      </SafeAreaBar>
    </form>
  );
  const { rerender } = render(screen(form(false)));
  rerender(screen(form(true)));
  expect(rectOf(page.getByText("First")).top).toBe(0);
  await expect.element(page.getByText("Scope")).not.toBeVisible();
  await userEvent.click(button("Send"));
  expect(onSubmit).toHaveBeenCalledOnce();
});

test("what mounts later in a bar gets its form, and follows its fieldset", async () => {
  const onSubmit = vi.fn();
  function Reply() {
    const [isOpen, setOpen] = useState(false);
    if (!isOpen) return <Button onClick={() => setOpen(true)}>Reply</Button>;
    return (
      <div>
        <input aria-label="Message" name="message" defaultValue="Hello" />
        <Button type="submit">Send</Button>
      </div>
    );
  }
  function Sender({ children }: { children: ReactNode }) {
    const [isSent, setSent] = useState(false);
    return (
      <form
        onSubmit={(event) => {
          event.preventDefault();
          onSubmit(Object.fromEntries(new FormData(event.currentTarget)));
          setSent(true);
        }}
      >
        <fieldset disabled={isSent}>{children}</fieldset>
      </form>
    );
  }
  render(
    screen(
      <Sender>
        <SafeAreaBar>
          <Reply />
        </SafeAreaBar>
      </Sender>,
    ),
  );
  await userEvent.click(button("Reply"));
  await userEvent.click(button("Send"));
  expect(onSubmit).toHaveBeenCalledExactlyOnceWith({ message: "Hello" });
  await expect.element(page.getByRole("textbox", { name: "Message" })).toBeDisabled();
});

test("the server's HTML has a bottom bar in its place", () => {
  const ui = screen(<SafeAreaBar>Composer</SafeAreaBar>);
  const { container, unmount } = render(
    <div dangerouslySetInnerHTML={{ __html: renderToString(ui) }} />,
  );
  const fromServer = container.querySelector(BOTTOM)!.getBoundingClientRect();
  unmount();
  render(ui);
  expect(rectOf(BOTTOM)).toEqual(fromServer);
});
