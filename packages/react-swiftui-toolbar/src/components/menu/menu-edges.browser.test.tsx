import type { ReactNode } from "react";
import { expect, onTestFinished, test, vi } from "vitest";
import { cdp, page, userEvent } from "vitest/browser";
import { button, menuRow, rectOf } from "../../../../../testing/bars.tsx";
import { animationsDone, render } from "../../../../../testing/render.tsx";
import {
  Button,
  Menu,
  NavigationStack,
  Picker,
  PickerOption,
  ShareLink,
  Toggle,
  ToolbarItem,
  type Placement,
} from "../../index.js";

function show(children: ReactNode, placement?: Placement) {
  render(
    <NavigationStack>
      <input aria-label="Note" />
      <ToolbarItem placement={placement}>{children}</ToolbarItem>
    </NavigationStack>,
  );
}

const rows = [..."ABCDEFGHIJKLMNOP"].map((letter) => <Button key={letter}>{letter}</Button>);

async function withNotch() {
  const set = (insets: object) => cdp().send("Emulation.setSafeAreaInsetsOverride", { insets });
  await page.viewport(844, 390);
  await set({ left: 59, right: 59, bottom: 21 });
  onTestFinished(async () => void (await set({})));
}

function raiseKeyboard(top: number) {
  vi.spyOn(visualViewport!, "height", "get").mockReturnValue(top);
  visualViewport!.dispatchEvent(new Event("resize"));
}

function expectInSafeArea(selector: string) {
  for (const element of document.querySelectorAll(selector)) {
    const { left, right, bottom } = element.getBoundingClientRect();
    expect(left).toBeGreaterThanOrEqual(59);
    expect(right).toBeLessThanOrEqual(844 - 59);
    expect(bottom).toBeLessThanOrEqual(390 - 21);
  }
}

test.each(["topBarLeading", "principal", "topBarTrailing", "bottomBar"] as const)(
  "a %s menu and its submenu stay in the safe area",
  async (placement) => {
    await withNotch();
    show(
      <Menu label="File">
        <Menu label="Recent">{rows}</Menu>
        {rows}
      </Menu>,
      placement,
    );
    await button("File").click();
    await menuRow("Recent").click();
    await expect.element(page.getByRole("menu", { name: "Recent" })).toBeVisible();
    await animationsDone();
    expectInSafeArea("[role=menu]");
  },
);

test("a menu stays above the keyboard", async () => {
  show(<Menu label="File">{rows}</Menu>);
  await page.getByRole("textbox").click();
  raiseKeyboard(500);
  await button("File").click();
  await expect.element(menuRow("A")).toBeVisible();
  await animationsDone();
  expect(rectOf("[role=menu]").bottom).toBeLessThanOrEqual(500);
});

test("a long notice stays in the safe area and above the keyboard", async () => {
  await withNotch();
  const fail = () => Promise.reject(new Error());
  render(
    <NavigationStack labels={{ shareFailed: "Could not share. ".repeat(10) }}>
      <input aria-label="Note" />
      <ToolbarItem>
        <ShareLink item={fail} />
      </ToolbarItem>
    </NavigationStack>,
  );
  await page.getByRole("textbox").click();
  raiseKeyboard(200);
  await button("Share").click();
  await expect.element(page.getByRole("status")).toHaveTextContent("Could not");
  await animationsDone();
  expectInSafeArea(".tb-notice");
  expect(rectOf(".tb-notice").bottom).toBeLessThanOrEqual(200);
});

test("a picker in a menu is a submenu with its value under its label", async () => {
  show(
    <Menu label="View">
      <Picker label="Sort" defaultValue="new">
        <PickerOption value="new">Newest</PickerOption>
        <PickerOption value="old">Oldest</PickerOption>
      </Picker>
    </Menu>,
  );
  await button("View").click();
  const row = menuRow("Sort Newest");
  await expect.element(row).toBeVisible();
  await animationsDone();
  expect(row.element().querySelectorAll("svg")).toHaveLength(1);
  expect(rectOf(row.getByText("Newest")).top).toBeGreaterThan(rectOf(row.getByText("Sort")).top);
  await row.click();
  await page.getByRole("menuitemradio", { name: "Oldest" }).click();
  await button("View").click();
  await expect.element(menuRow("Sort Oldest")).toBeVisible();
});

test.each(["Enter", "Space"])("holding %s changes a toggle once", async (key) => {
  const onPressedChange = vi.fn();
  const bold = <Toggle onPressedChange={onPressedChange}>Bold</Toggle>;
  const hold = () => userEvent.keyboard(`{${key}>6/}`);
  show(
    <>
      {bold}
      <Menu label="Format">{bold}</Menu>
    </>,
  );
  button("Bold").element().focus();
  await hold();
  expect(onPressedChange).toHaveBeenCalledOnce();

  button("Format").element().focus();
  await hold();
  await expect.element(page.getByRole("menuitemcheckbox")).toHaveFocus();
  expect(onPressedChange).toHaveBeenCalledOnce();
  await hold();
  expect(onPressedChange).toHaveBeenCalledTimes(2);
});
