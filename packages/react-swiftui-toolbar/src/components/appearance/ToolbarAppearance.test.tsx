import { render, screen } from "@testing-library/react";
import { StrictMode, type ReactNode } from "react";
import { expect, test, vi } from "vitest";
import {
  Button,
  NavigationStack,
  NavigationTitle,
  Toolbar,
  ToolbarAppearance,
  ToolbarItem,
} from "../../index.js";

const app = (appearances: ReactNode, hasBottomBar = true) => (
  <StrictMode>
    <NavigationStack>
      <NavigationTitle>Inbox</NavigationTitle>
      {appearances}
      <Toolbar>
        <Button>Top</Button>
        <ToolbarItem placement="bottomBar">{hasBottomBar && <Button>Bottom</Button>}</ToolbarItem>
      </Toolbar>
    </NavigationStack>
  </StrictMode>
);
const buttons = () => screen.queryAllByRole("button").map((each) => each.textContent);

test("each bar hides by itself, and returns when the declaration goes", () => {
  const { rerender } = render(app(<ToolbarAppearance visibility="hidden" />));
  expect(buttons()).toEqual(["Bottom"]);
  expect(screen.queryByRole("heading")).toBeNull();
  rerender(app(<ToolbarAppearance for="bottomBar" visibility="hidden" />));
  expect(buttons()).toEqual(["Top"]);
  rerender(app(<ToolbarAppearance for={["navigationBar", "bottomBar"]} visibility="hidden" />));
  expect(buttons()).toEqual([]);
  rerender(app(null));
  expect(buttons()).toEqual(["Top", "Bottom"]);
});

test("the last declared wins, whenever it mounted, and only in what it names", () => {
  const three = (first: boolean, last: "visible" | undefined) => (
    <>
      {first && <ToolbarAppearance visibility="hidden" />}
      <ToolbarAppearance visibility={last} />
      <ToolbarAppearance colorScheme="dark" />
    </>
  );
  const { rerender } = render(app(three(false, "visible")));
  rerender(app(three(true, "visible")));
  expect(buttons()).toEqual(["Top", "Bottom"]);
  rerender(app(three(true, undefined)));
  expect(buttons()).toEqual(["Bottom"]);
});

test("a bar that comes later is styled too", () => {
  const hidden = <ToolbarAppearance for="bottomBar" visibility="hidden" />;
  const { rerender } = render(app(hidden, false));
  rerender(app(hidden));
  return vi.waitFor(() => {
    expect(screen.getByText("Bottom").closest("[data-bar]")).not.toBeVisible();
  });
});

test.each([
  [<ToolbarAppearance key="" />, "outside any screen"],
  [app(<ToolbarAppearance for={"sideBar" as never} />), 'for="sideBar"> names no bar'],
])("misuse %# gives one warning", (ui, message) => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  render(ui);
  expect(warn.mock.calls).toEqual([[expect.stringContaining(message)]]);
  warn.mockRestore();
});
