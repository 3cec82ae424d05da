import { useState } from "react";
import { describe, expect, test, vi } from "vitest";
import { page, userEvent } from "vitest/browser";
import { button, iconButtons, rectOf } from "../../../../../testing/bars.tsx";
import {
  reportViewport,
  simulateWebKitCoordinates,
} from "../../../../../testing/on-screen-keyboard.ts";
import { animationsDone, render } from "../../../../../testing/render.tsx";
import { tap } from "../../../../../testing/touch.ts";
import { NavigationStack, NavigationTitle, Searchable, Sheet, ToolbarItem } from "../../index.js";

const note = page.getByRole("textbox", { name: "Note" });
const search = page.getByPlaceholder("Search");
const KEYBOARD_ITEM = <ToolbarItem placement="keyboard">{iconButtons("k")}</ToolbarItem>;

describe.each([
  ["touch", (element: Element) => tap(element)],
  ["mouse", (element: Element) => userEvent.click(element)],
])("a press by %s that moves the focus still acts", (_, press) => {
  test("on a button in a sheet, which then comes down", async () => {
    const acted = vi.fn();
    render(
      <Sheet open detents={["medium"]} aria-label="Edit">
        <input aria-label="Note" />
        <button onClick={acted}>Save</button>
      </Sheet>,
    );
    await note.click();
    reportViewport({ height: 500 });
    await animationsDone();
    await press(button("Save").element());
    expect(acted).toHaveBeenCalledOnce();
    await expect.poll(() => rectOf("[role=dialog]").bottom).toBeGreaterThan(800);
  });

  test("on the last result of a search", async () => {
    const acted = vi.fn();
    render(
      <NavigationStack>
        <Searchable defaultValue="oak" />
        <div style={{ height: 2000 }} />
        <button onClick={acted}>Last</button>
      </NavigationStack>,
    );
    await search.click();
    reportViewport({ height: 500 });
    document.querySelector("[data-screen-content]")!.scrollTop = 9999;
    await animationsDone();
    await press(button("Last").element());
    expect(acted).toHaveBeenCalledOnce();
  });

  test("on content that shows only during a search, which then ends", async () => {
    const acted = vi.fn();
    function Recents() {
      const [isOpen, setOpen] = useState(false);
      return (
        <NavigationStack>
          <Searchable open={isOpen} onOpenChange={setOpen} />
          {isOpen && <button onClick={acted}>Recent</button>}
        </NavigationStack>
      );
    }
    render(<Recents />);
    await search.click();
    await press(button("Recent").element());
    expect(acted).toHaveBeenCalledOnce();
    await expect.element(button("Cancel")).not.toBeInTheDocument();
  });

  test("on the bottom search field, beside a keyboard item", async () => {
    render(
      <NavigationStack>
        <Searchable />
        {KEYBOARD_ITEM}
      </NavigationStack>,
    );
    await animationsDone();
    reportViewport({ height: 500 });
    await press(search.element());
    expect(button("Cancel").query()).not.toBeNull();
    await expect.element(button("k")).toBeVisible();
  });
});

test("with WebKit's coordinates, a pan counts once for the keyboard bar", async () => {
  simulateWebKitCoordinates();
  render(
    <NavigationStack>
      <input aria-label="Note" />
      {KEYBOARD_ITEM}
    </NavigationStack>,
  );
  await note.click();
  reportViewport({ height: 500, offsetTop: 120 });
  expect(rectOf("[data-bar=keyboard]").bottom).toBe(500);
});

test("with WebKit's coordinates, a sheet fills what a pan leaves in view", async () => {
  render(
    <Sheet open aria-label="Edit">
      <input aria-label="Note" />
    </Sheet>,
  );
  await note.click();
  simulateWebKitCoordinates();
  reportViewport({ height: 500, offsetTop: 120 });
  expect(rectOf(".tb-stage")).toMatchObject({ top: 0, bottom: 500 });
  reportViewport({ offsetTop: 344 }, "scroll");
  expect(rectOf(".tb-stage")).toMatchObject({ top: 0, bottom: 500 });
});

test.each(["iphone", "mac"] as const)("no field in a bar makes iOS zoom (%s)", async (platform) => {
  render(
    <NavigationStack platform={platform} overflow="never">
      <style>{".small { font-size: 12px } .large { font-size: 20px }"}</style>
      <NavigationTitle displayMode="inline" onRename={() => {}}>
        Draft
      </NavigationTitle>
      <Searchable />
      <ToolbarItem placement="bottomBar">
        <input className="plain" />
        <input className="small" />
        <input className="large" />
        <form>
          <input />
        </form>
        <select />
        <textarea />
      </ToolbarItem>
    </NavigationStack>,
  );
  await page.getByRole("button", { name: /Draft/ }).click();
  await page.getByRole("menuitem", { name: "Rename" }).click();
  await expect.element(page.getByRole("textbox", { name: "Rename" })).toBeVisible();
  const sizeOf = (field: Element) => parseFloat(getComputedStyle(field).fontSize);
  const fields = [...document.querySelectorAll("input,select,textarea")];
  expect(fields.filter((field) => sizeOf(field) < 16)).toEqual([]);
  expect(sizeOf(document.querySelector(".large")!)).toBe(20);
});
