import type { KeyboardEvent, ReactNode } from "react";
import { describe, expect, test, vi } from "vitest";
import { cdp, page, userEvent } from "vitest/browser";
import { button, iconButtons } from "../../../../../testing/bars.tsx";
import { nextFrame, render } from "../../../../../testing/render.tsx";
import { Button, NavigationStack, ProgressView, Searchable, ToolbarItem } from "../../index.js";

const prevent = (event: KeyboardEvent) => event.preventDefault();
const focusOn = (name: string) => (button(name).element() as HTMLElement).focus();

const app = (control: ReactNode, others: ReactNode = iconButtons("a"), key?: string) => (
  <NavigationStack>
    <ToolbarItem placement="bottomBar">{others}</ToolbarItem>
    <ToolbarItem placement="bottomBar" key={key}>
      {control}
    </ToolbarItem>
    <p>Text</p>
  </NavigationStack>
);

const SAVE = <Button>Save</Button>;

describe("the app's key handlers come first", () => {
  test.each([
    ["the control", app(<Button onKeyDown={prevent}>Save</Button>)],
    ["an ancestor", <div key="" onKeyDown={prevent} children={app(SAVE)} />],
  ])("preventDefault on %s keeps the focus", async (_, ui) => {
    render(ui);
    focusOn("Save");
    for (const key of ["{ArrowLeft}", "{Home}"]) {
      await userEvent.keyboard(key);
      expect(button("Save").element()).toHaveFocus();
    }
  });

  test("stopPropagation alone does not", async () => {
    render(app(<Button onKeyDown={(event) => event.stopPropagation()}>Save</Button>));
    focusOn("Save");
    await userEvent.keyboard("{ArrowLeft}");
    expect(button("a").element()).toHaveFocus();
  });

  test("a prevented Escape stays in the keyboard bar, and keeps a search", async () => {
    render(
      <NavigationStack>
        <Searchable defaultValue="oak" onKeyDown={(e) => e.key === "Escape" && prevent(e)} />
        <ToolbarItem placement="keyboard">
          <Button onKeyDown={prevent}>Bold</Button>
        </ToolbarItem>
      </NavigationStack>,
    );
    await page.getByPlaceholder("Search").click();
    await userEvent.keyboard("{Escape}");
    expect(page.getByPlaceholder("Search").element()).toHaveValue("oak");
    focusOn("Bold");
    await userEvent.keyboard("{Escape}");
    expect(button("Bold").element()).toHaveFocus();
  });
});

describe("the focus stays in the bar", () => {
  test.each([undefined, "another item"])("on a control's replacement (%s)", async (key) => {
    const { rerender } = render(app(SAVE));
    focusOn("Save");
    rerender(app(<button>Done</button>, undefined, key));
    await nextFrame();
    expect(button("Done").element()).toHaveFocus();
  });

  test.each([
    ["disabled", SAVE, <Button disabled children="Save" />],
    ["hidden", SAVE, <Button hidden children="Save" />],
    ["removed", SAVE, null],
    ["a ProgressView", SAVE, <ProgressView />],
    ["the app's own, disabled", <button children="Save" />, <button disabled children="Save" />],
  ])("while a control is %s, and then returns to it", async (_, before, during) => {
    const { rerender } = render(app(before));
    focusOn("Save");
    rerender(app(during));
    await nextFrame();
    expect(button("a").element()).toHaveFocus();
    rerender(app(before));
    await nextFrame();
    expect(button("Save").element()).toHaveFocus();
  });

  test("but does not return once the user has gone on", async () => {
    const { rerender } = render(app(SAVE));
    focusOn("Save");
    rerender(app(<Button disabled>Save</Button>));
    await nextFrame();
    await userEvent.keyboard("{Enter}");
    rerender(app(SAVE));
    await nextFrame();
    expect(button("a").element()).toHaveFocus();
  });

  test("and a held key does not press the neighbour", async () => {
    const pressed = vi.fn();
    const other = <Button onClick={pressed}>Delete</Button>;
    const { rerender } = render(app(SAVE, other));
    focusOn("Save");
    rerender(app(<Button disabled>Save</Button>, other));
    await nextFrame();
    const enter = { key: "Enter", text: "\r", windowsVirtualKeyCode: 13 };
    await cdp().send("Input.dispatchKeyEvent", { type: "keyDown", autoRepeat: true, ...enter });
    await cdp().send("Input.dispatchKeyEvent", { type: "keyUp", ...enter });
    expect(button("Delete").element()).toHaveFocus();
    expect(pressed).not.toHaveBeenCalled();
    await userEvent.keyboard("{Enter}");
    expect(pressed).toHaveBeenCalledOnce();
  });

  test("with no control left, and goes to the content when the bar does", async () => {
    const { rerender } = render(app(SAVE, null));
    focusOn("Save");
    rerender(app(<ProgressView />, null));
    await nextFrame();
    expect(page.getByRole("toolbar").element()).toHaveFocus();
    rerender(app(null, null));
    await nextFrame();
    expect(document.querySelector("[data-screen-content]")).toHaveFocus();
    rerender(app(SAVE, null));
    await nextFrame();
    expect(button("Save").element()).toHaveFocus();
  });

  test("unless the user had left it", async () => {
    const { rerender } = render(app(SAVE));
    focusOn("Save");
    await page.getByText("Text").click();
    rerender(app(null));
    await nextFrame();
    expect(document.body).toHaveFocus();
  });
});
