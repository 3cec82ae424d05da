import type { ReactElement, ReactNode } from "react";
import { describe, expect, test, vi } from "vitest";
import { page } from "vitest/browser";
import { button, iconButtons, menuRow, namesIn } from "../../../../../testing/bars.tsx";
import { nextFrame, render } from "../../../../../testing/render.tsx";
import { Button, NavigationStack, Toolbar, ToolbarItem } from "../../index.js";

type Wrap = (children: ReactNode, isOn: boolean) => ReactElement;

// The same elements in every render, so that only the ancestor's attribute changes.
const ITEMS = (
  <Toolbar>
    <ToolbarItem placement="confirmationAction">
      <Button>Save</Button>
    </ToolbarItem>
    <button>Plain</button>
  </Toolbar>
);

describe.each<[string, Wrap]>([
  [
    "hidden",
    (children, isOn) => (
      <div hidden={isOn}>
        <p>Text</p>
        <div>{children}</div>
      </div>
    ),
  ],
  [
    "display: none",
    (children, isOn) => <div style={isOn ? { display: "none" } : {}}>{children}</div>,
  ],
])("an ancestor with %s", (_, wrap) => {
  const app = (isOn: boolean) => <NavigationStack>{wrap(ITEMS, isOn)}</NavigationStack>;

  test("hides the items, at mount and later", async () => {
    const { rerender } = render(app(true));
    await nextFrame();
    expect(namesIn()).toEqual([]);
    rerender(app(false));
    await expect.poll(() => namesIn().sort()).toEqual(["Plain", "Save"]);
    rerender(app(true));
    await expect.poll(namesIn).toEqual([]);
  });
});

describe("a disabled fieldset", () => {
  const app = (disabled: boolean, children: ReactNode = ITEMS) => (
    <NavigationStack>
      <fieldset disabled={disabled}>{children}</fieldset>
    </NavigationStack>
  );

  test("disables the library's controls and plain ones, at mount and later", async () => {
    const { rerender } = render(app(true));
    for (const disabled of [true, false, true]) {
      rerender(app(disabled));
      await nextFrame();
      for (const name of ["Save", "Plain"])
        expect(button(name).element().matches(":disabled")).toBe(disabled);
    }
  });

  test("leaves a control's own disabled as the app has set it", async () => {
    const save = (disabled: boolean) => (
      <Toolbar>
        <Button disabled={disabled}>Save</Button>
      </Toolbar>
    );
    const { rerender } = render(app(true, save(false)));
    for (const [inFieldset, own] of [
      [true, true],
      [false, true],
      [true, true],
      [true, false],
      [false, false],
    ]) {
      rerender(app(inFieldset!, save(own!)));
      await nextFrame();
      expect(button("Save").element().matches(":disabled")).toBe(inFieldset || own);
    }
  });

  test("disables the rows of what has overflowed", async () => {
    const onClick = vi.fn();
    render(app(true, <Toolbar onClick={onClick}>{iconButtons("ABCDEFGHIJ")}</Toolbar>));
    await button("More").click();
    await expect.element(menuRow("J")).toHaveAttribute("aria-disabled", "true");
    await page.getByRole("menuitem", { name: "J" }).click({ force: true });
    expect(onClick).not.toHaveBeenCalled();
  });
});
