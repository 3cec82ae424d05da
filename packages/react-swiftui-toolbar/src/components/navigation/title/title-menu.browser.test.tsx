import { StrictMode, useState } from "react";
import { beforeAll, expect, test, vi } from "vitest";
import { cdp, page, userEvent } from "vitest/browser";
import { button, menuRow, rectOf, rowNames } from "../../../../../../testing/bars.tsx";
import { animationsDone, render } from "../../../../../../testing/render.tsx";
import { touchAt } from "../../../../../../testing/touch.ts";
import {
  Button,
  NavigationStack,
  NavigationTitle,
  Sheet,
  ToolbarTitleMenu,
  type NavigationTitleProps,
} from "../../../index.js";
import { renameCode } from "../lazy.js";

beforeAll(async () => void (await renameCode.load()));

function Renamable({ onRename, ...props }: NavigationTitleProps) {
  const [title, setTitle] = useState("Trip notes");
  return (
    <NavigationTitle {...props} onRename={(next) => (setTitle(next), onRename?.(next))}>
      {title}
    </NavigationTitle>
  );
}

const field = page.getByRole("textbox", { name: "Rename" });

async function startRenaming(title = "Trip notes") {
  await button(title).click();
  await menuRow("Rename").click();
  await expect.element(field).toHaveFocus();
}

test.each(["large", "inline"] as const)(
  "a tap anywhere on the %s title opens its menu",
  async (displayMode) => {
    const onMove = vi.fn();
    render(
      <NavigationStack>
        <ToolbarTitleMenu>
          <Button onClick={onMove}>Move</Button>
        </ToolbarTitleMenu>
        <Renamable displayMode={displayMode} />
      </NavigationStack>,
    );
    await expect.element(button("Trip notes")).toBeVisible();
    await animationsDone();
    const { left, right, top, height } = rectOf(page.getByRole("heading"));
    expect(rectOf(".tb-title-menu svg").left).toBeGreaterThan(right);
    await (await touchAt({ x: left + 4, y: top + height / 2 })).lift();
    await expect.poll(rowNames).toEqual(["Rename", "Move"]);
    await menuRow("Move").click();
    expect(onMove).toHaveBeenCalledOnce();
  },
);

test("Enter or leaving the field renames; Escape, an empty title and the same one do not", async () => {
  const onRename = vi.fn();
  render(
    <StrictMode>
      <NavigationStack>
        <Renamable onRename={onRename} />
        <button>Elsewhere</button>
      </NavigationStack>
    </StrictMode>,
  );
  for (const keys of ["Other{Escape}", " {Enter}", "{Enter}"]) {
    await startRenaming();
    await userEvent.keyboard(keys);
    await expect.element(button("Trip notes")).toHaveFocus();
  }
  await startRenaming();
  await userEvent.keyboard(" <b>Rome {Enter}");
  await expect.element(page.getByRole("heading")).toHaveTextContent("<b>Rome");

  await startRenaming("<b>Rome");
  await userEvent.keyboard("Oslo");
  await button("Elsewhere").click();
  await expect.element(page.getByRole("heading")).toHaveTextContent("Oslo");
  expect(onRename.mock.calls).toEqual([["<b>Rome"], ["Oslo"]]);
});

test("in a sheet, Escape ends only the renaming, and an input method keeps its Enter", async () => {
  const onOpenChange = vi.fn();
  render(
    <NavigationStack>
      <Sheet open onOpenChange={onOpenChange}>
        <Renamable />
      </Sheet>
    </NavigationStack>,
  );
  await startRenaming();
  await cdp().send("Input.imeSetComposition", { text: "に", selectionStart: 1, selectionEnd: 1 });
  await cdp().send("Input.dispatchKeyEvent", {
    type: "rawKeyDown",
    key: "Enter",
    windowsVirtualKeyCode: 229,
  });
  await cdp().send("Input.insertText", { text: "日" });
  await expect.element(field).toHaveValue("日");

  await userEvent.keyboard("{Escape}");
  await expect.element(button("Trip notes")).toHaveFocus();
  expect(onOpenChange).not.toHaveBeenCalled();
});
