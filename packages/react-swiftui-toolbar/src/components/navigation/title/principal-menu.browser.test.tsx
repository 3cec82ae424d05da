import type { ReactNode } from "react";
import { expect, test, vi } from "vitest";
import { page, userEvent } from "vitest/browser";
import { button, menuRow } from "../../../../../../testing/bars.tsx";
import { render } from "../../../../../../testing/render.tsx";
import {
  Button,
  NavigationStack,
  NavigationTitle,
  Toolbar,
  ToolbarItem,
  ToolbarTitleMenu,
} from "../../../index.js";

const show = (title: ReactNode, principal?: ReactNode) =>
  render(
    <NavigationStack>
      {title}
      <Toolbar>
        <ToolbarItem placement="principal">{principal}</ToolbarItem>
        <ToolbarTitleMenu>
          <Button>Duplicate</Button>
        </ToolbarTitleMenu>
      </Toolbar>
    </NavigationStack>,
  );

test.for([
  ["no title", null, <b>Draft</b>],
  ["no title, as plain text", null, "Draft"],
  ["a large title", <NavigationTitle>Notes</NavigationTitle>, <b>Draft</b>],
  ["an inline title", <NavigationTitle displayMode="inline">Notes</NavigationTitle>, <b>Draft</b>],
] as const)(
  "with %s, a principal item opens the title's menu, and names it",
  async ([, title, principal]) => {
    const warn = vi.spyOn(console, "warn");
    show(title, principal);
    await expect.element(button("Draft")).toBeVisible();
    expect(warn).not.toHaveBeenCalled();
    const text = document.createRange();
    text.selectNodeContents(page.getByText("Draft").element());
    const { x, y } = text.getBoundingClientRect();
    await userEvent.click(document.body, { position: { x: x + 5, y: y + 5 } });
    await expect.element(menuRow("Duplicate")).toBeVisible();
  },
);

test("a principal control keeps its own click, and the menu has a button beside it", async () => {
  const onClick = vi.fn();
  show(null, <Button onClick={onClick}>Today</Button>);
  await button("Today").click();
  expect(onClick).toHaveBeenCalledOnce();
  await expect.element(button("Title menu")).toHaveAttribute("aria-expanded", "false");
  await button("Title menu").click();
  await expect.element(menuRow("Duplicate")).toBeVisible();
});

test.for([
  ["an empty title", <NavigationTitle>{""}</NavigationTitle>],
  ["no title", null],
] as const)("with %s, the menu's button has a name", async ([, title]) => {
  show(title);
  await button("Title menu").click();
  await expect.element(page.getByRole("menu", { name: "Title menu" })).toBeVisible();
});

test("a title can be renamed beside a principal item", async () => {
  const onRename = vi.fn();
  show(
    <NavigationTitle displayMode="inline" onRename={onRename}>
      Notes
    </NavigationTitle>,
    <b>Draft</b>,
  );
  await button("Draft").click();
  await menuRow("Rename").click();
  await expect.element(page.getByRole("textbox")).toHaveFocus();
  expect(page.getByRole("textbox").element().closest("[data-replaced]")).toBeNull();
  await userEvent.keyboard("Ideas{Enter}");
  expect(onRename).toHaveBeenCalledWith("Ideas");
  await expect.element(button("Draft")).toHaveFocus();
});
