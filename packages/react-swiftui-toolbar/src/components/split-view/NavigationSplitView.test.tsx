import { render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { expect, test, vi } from "vitest";
import {
  DefaultToolbarItem,
  NavigationLink,
  NavigationSplitView,
  NavigationStack,
  NavigationTitle,
} from "../../index.js";

const COLUMNS = {
  sidebar: (
    <>
      <NavigationTitle>Boxes</NavigationTitle>
      <NavigationLink>Inbox</NavigationLink>
    </>
  ),
  detail: <NavigationTitle>Mail</NavigationTitle>,
};

const press = (name: string) => userEvent.click(screen.getByRole("button", { name }));
const headings = () => screen.getAllByRole("heading").map((each) => each.textContent);

test("with no width to measure it is one stack", async () => {
  const logged = vi.spyOn(console, "error");
  render(<NavigationSplitView {...COLUMNS} />);
  await press("Inbox");
  expect(headings()).toEqual(["Mail"]);
  await press("Back");
  expect(headings()).toEqual(["Boxes"]);
  expect(logged).not.toHaveBeenCalled();
});

test("with two columns, `content` means the detail", () => {
  render(<NavigationSplitView {...COLUMNS} compactColumn="content" />);
  expect(headings()).toEqual(["Mail"]);
});

test("an owner that refuses keeps its columns, and the button can be translated", async () => {
  const onChange = vi.fn();
  render(
    <NavigationSplitView
      {...COLUMNS}
      platform="ipad"
      labels={{ hideSidebar: "Ausblenden" }}
      columnVisibility="all"
      onColumnVisibilityChange={onChange}
    />,
  );
  await press("Ausblenden");
  expect(onChange).toHaveBeenCalledExactlyOnceWith("detailOnly");
  expect(headings()).toEqual(["Boxes", "Mail"]);
});

test("a covered screen gives the sidebar button back", async () => {
  render(
    <NavigationSplitView
      {...COLUMNS}
      platform="ipad"
      detail={
        <NavigationStack defaultPath={["Message"]} destination={(name: string) => name}>
          <DefaultToolbarItem kind="sidebar" />
          <NavigationLink value="Message">Open</NavigationLink>
        </NavigationStack>
      }
    />,
  );
  const column = () =>
    screen.getByRole("button", { name: "Hide Sidebar" }).closest("[data-column]");
  expect(column()).toHaveAttribute("data-column", "sidebar");
  await press("Back");
  expect(column()).toHaveAttribute("data-column", "detail");
  await press("Open");
  expect(column()).toHaveAttribute("data-column", "sidebar");
});
