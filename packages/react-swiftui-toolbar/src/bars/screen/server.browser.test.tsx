import { Suspense, type ReactElement } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { expect, onTestFinished, test, vi } from "vitest";
import { page } from "vitest/browser";
import { iconButtons, namesIn } from "../../../../../testing/bars.tsx";
import { animationsDone } from "../../../../../testing/render.tsx";
import {
  NavigationStack,
  NavigationTitle,
  Toolbar,
  ToolbarItem,
  type NavigationTitleProps,
  type Placement,
  type Platform,
} from "../../index.js";

function textBox(text: string): number[] {
  const range = document.createRange();
  range.selectNodeContents(page.getByText(text).element());
  const { x, y, width, height } = range.getBoundingClientRect();
  return [x, y, width, height];
}

const app = (
  title: NavigationTitleProps,
  placement: Placement,
  platform?: Platform,
): ReactElement => (
  <NavigationStack platform={platform}>
    <div style={{ position: "relative", height: "100%" }} data-testid="content">
      <NavigationTitle {...title}>Inbox</NavigationTitle>
    </div>
    <Toolbar>
      <ToolbarItem placement={placement}>{iconButtons("a")}</ToolbarItem>
    </Toolbar>
  </NavigationStack>
);

test.each([
  ["a large title", 390, "bottom", app({}, "bottomBar")],
  ["a large title and a subtitle", 900, "top", app({ subtitle: "3 unread" }, "automatic")],
  ["an inline title", 390, "accessory", app({ displayMode: "inline" }, "accessoryBar")],
  [
    "an inline title and a subtitle",
    900,
    "ornament",
    app({ displayMode: "inline", subtitle: "3 unread" }, "bottomOrnament"),
  ],
  ["an inline large title", 390, "bottom", app({ displayMode: "inlineLarge" }, "status")],
  ["a mac title", 900, "top", app({}, "status", "mac")],
])(
  "with %s, the server's page is in its final place before hydration",
  async (_, width, bar, ui) => {
    await page.viewport(width, 700);
    const logged = vi.spyOn(console, "error");
    const container = document.body.appendChild(document.createElement("div"));
    container.innerHTML = renderToString(ui);
    const content = () => page.getByTestId("content").element().getBoundingClientRect();
    const before = { content: content(), title: textBox("Inbox") };
    expect(page.getByRole("heading").element().checkVisibility({ visibilityProperty: true })).toBe(
      true,
    );

    const root = hydrateRoot(container, ui);
    onTestFinished(() => (root.unmount(), container.remove()));
    await expect.poll(() => namesIn(bar)).toEqual(["a"]);
    await animationsDone();
    expect(content()).toEqual(before.content);
    textBox("Inbox").forEach((value, index) =>
      expect(Math.abs(value - before.title[index]!)).toBeLessThanOrEqual(1),
    );
    expect(logged).not.toHaveBeenCalled();
  },
);

test("a title stays in sight until its Suspense boundary has hydrated", async () => {
  let isLoading = false;
  let finish = () => {};
  const loaded = new Promise<void>((resolve) => (finish = resolve));
  function Title() {
    if (isLoading) throw loaded;
    return <NavigationTitle>Inbox</NavigationTitle>;
  }
  const ui = (
    <NavigationStack>
      <Suspense>
        <Title />
      </Suspense>
      <Toolbar>{iconButtons("a")}</Toolbar>
    </NavigationStack>
  );
  const container = document.body.appendChild(document.createElement("div"));
  container.innerHTML = renderToString(ui);
  const before = textBox("Inbox");
  const isInSight = () => document.elementFromPoint(before[0]! + 9, before[1]! + 20)?.matches("h1");

  isLoading = true;
  const root = hydrateRoot(container, ui);
  onTestFinished(() => {
    root.unmount();
    container.remove();
  });
  await expect.poll(namesIn).toEqual(["a"]);
  await animationsDone();
  expect(isInSight()).toBe(true);

  isLoading = false;
  finish();
  await expect.poll(() => container.querySelector("[data-from-server]")).toBeNull();
  expect(isInSight()).toBe(true);
});
