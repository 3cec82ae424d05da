import { fireEvent, render, screen, within } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { createRef, type ReactNode } from "react";
import { describe, expect, test, vi } from "vitest";
import {
  DefaultToolbarItem,
  NavigationSplitView,
  NavigationStack,
  Searchable,
  Toolbar,
  type SearchableProps,
} from "../../index.js";

const app = (props: SearchableProps) => (
  <NavigationStack>
    <Searchable {...props} />
    <button>Row</button>
  </NavigationStack>
);
const field = () => screen.getByRole("searchbox");
const button = (name: string) => screen.getByRole("button", { name });
const barOf = (element: Element) => element.closest("[data-bar]")?.getAttribute("data-bar");

test.each([
  ["iphone", "automatic", "bottom"],
  ["ipad", "automatic", "top"],
  ["mac", "automatic", "top"],
  ["iphone", "drawer", "accessory"],
  ["mac", "sidebar", "accessory"],
] as const)("on %s, %s is the %s bar", (platform, placement, bar) => {
  render(
    <NavigationStack platform={platform}>
      <Searchable placement={placement} />
    </NavigationStack>,
  );
  expect(barOf(field())).toBe(bar);
});

test("a column's search is placed in the sidebar while that shows", () => {
  const split = (visibility: "all" | "detailOnly") => (
    <NavigationSplitView
      platform="ipad"
      columnVisibility={visibility}
      sidebar="Folders"
      detail={<Searchable placement="sidebar" defaultValue="kept" />}
    />
  );
  const { rerender } = render(split("all"));
  expect(field().closest("[data-screen]")).toHaveTextContent("Folders");
  rerender(split("detailOnly"));
  expect(field().closest("[data-screen]")).not.toHaveTextContent("Folders");
  expect(field()).toHaveValue("kept");
});

test("beside a sidebar that is a stack, a column keeps its search", () => {
  render(
    <NavigationSplitView
      platform="ipad"
      sidebar={<NavigationStack>Folders</NavigationStack>}
      detail={<Searchable placement="sidebar" />}
    />,
  );
  expect(field().closest("[data-column]")).toHaveAttribute("data-column", "detail");
});

test("a column's toolbar moves and removes its sidebar search", async () => {
  const warn = vi.spyOn(console, "warn");
  const split = (toolbar: ReactNode) => (
    <NavigationSplitView
      platform="ipad"
      sidebar="Folders"
      detail={
        <>
          <Searchable placement="sidebar" />
          {toolbar}
        </>
      }
    />
  );
  const { rerender } = render(split(<DefaultToolbarItem kind="search" placement="bottomBar" />));
  expect(barOf(await screen.findByRole("searchbox"))).toBe("bottom");
  expect(warn).not.toHaveBeenCalled();
  rerender(split(<Toolbar removing="search" />));
  expect(screen.queryByRole("searchbox")).toBeNull();
  rerender(split(null));
  expect(field().closest("[data-column]")).toHaveAttribute("data-column", "sidebar");
});

test.each([
  ["button", "Clear text", ""],
  ["button", "Cancel", ""],
  ["option", "Japan", "Japan"],
])("the %s %s replaces text that is being composed", async (role, name, text) => {
  render(app({ suggestions: ["Japan"] }));
  const input = screen.getByRole("combobox");
  fireEvent.input(input, { target: { value: "にほ" }, isComposing: true });
  await userEvent.click(screen.getByRole(role, { name }));
  expect(input).toHaveValue(text);
});

test("mounted open, it takes the focus only with autoFocus", () => {
  const { unmount } = render(app({ defaultOpen: true }));
  expect(field()).not.toHaveFocus();
  unmount();
  render(app({ defaultOpen: true, autoFocus: true }));
  expect(field()).toHaveFocus();
});

test("DefaultToolbarItem moves it, and removing takes its scopes too", () => {
  const withToolbar = (removing?: "search") => (
    <NavigationStack>
      <Searchable open scopes={["All"]} />
      <Toolbar removing={removing}>
        <DefaultToolbarItem kind="search" placement="topBarLeading" />
      </Toolbar>
    </NavigationStack>
  );
  const { rerender } = render(withToolbar());
  expect(field().closest("[data-zone=leading]")).not.toBeNull();
  expect(barOf(screen.getByRole("radio"))).toBe("accessory");
  rerender(withToolbar("search"));
  expect(screen.queryByRole("searchbox")).toBeNull();
  expect(screen.queryByRole("radio")).toBeNull();
});

test("clear keeps the search, and Cancel ends it", async () => {
  const onOpenChange = vi.fn();
  render(app({ onOpenChange }));
  await userEvent.type(field(), "oak");
  await userEvent.click(button("Clear text"));
  expect(field()).toHaveValue("");
  expect(field()).toHaveFocus();
  await userEvent.keyboard("elm");
  await userEvent.click(button("Cancel"));
  expect(field()).toHaveValue("");
  expect(field()).not.toHaveFocus();
  expect(onOpenChange.mock.calls).toEqual([[true], [false]]);
});

test("leaving ends only a search that has no text", async () => {
  render(app({}));
  await userEvent.type(field(), "a");
  await userEvent.click(button("Row"));
  expect(button("Cancel")).toBeVisible();
  await userEvent.clear(field());
  await userEvent.click(button("Row"));
  expect(screen.queryByRole("button", { name: "Cancel" })).toBeNull();
});

test("Enter submits the search, and not a form around it", async () => {
  const [onSubmit, onFormSubmit] = [vi.fn(), vi.fn()];
  render(
    <NavigationStack>
      <form onSubmit={onFormSubmit}>
        <Searchable onSubmit={onSubmit} />
      </form>
    </NavigationStack>,
  );
  await userEvent.type(field(), "oak{Enter}");
  expect(onSubmit.mock.calls).toEqual([["oak"]]);
  expect(onFormSubmit).not.toHaveBeenCalled();
});

test("an owner that refuses keeps its text, state and scope", async () => {
  const handlers = { onValueChange: vi.fn(), onOpenChange: vi.fn(), onScopeChange: vi.fn() };
  render(app({ value: "oak", open: true, scopes: ["All", "New"], scope: "All", ...handlers }));
  await userEvent.click(screen.getByRole("radio", { name: "New" }));
  await userEvent.click(button("Cancel"));
  expect(handlers.onScopeChange.mock.calls).toEqual([["New"]]);
  expect(handlers.onValueChange.mock.calls).toEqual([[""]]);
  expect(handlers.onOpenChange.mock.calls).toEqual([[false]]);
  expect(field()).toHaveValue("oak");
  expect(screen.getByRole("radio", { name: "All" })).toBeChecked();
});

test("the app's opening focuses the field, and its closing clears it", () => {
  const { rerender } = render(app({ open: false, behavior: "minimize" }));
  rerender(app({ open: true, behavior: "minimize" }));
  fireEvent.change(document.activeElement!, { target: { value: "oak" } });
  expect(field()).toHaveValue("oak");
  rerender(app({ open: false, behavior: "minimize" }));
  expect(button("Search")).toHaveFocus();
  rerender(app({ open: false }));
  expect(field()).toHaveValue("");
});

test("scopes show during a search, with the first or the default chosen", async () => {
  const scopes = ["All", { value: "new", label: "Unread" }];
  const { unmount } = render(app({ scopes }));
  expect(screen.queryByRole("radiogroup")).toBeNull();
  await userEvent.click(field());
  expect(screen.getByRole("radio", { checked: true })).toHaveTextContent("All");
  await userEvent.click(screen.getByRole("radio", { name: "Unread" }));
  expect(screen.getByRole("radio", { checked: true })).toHaveTextContent("Unread");
  unmount();
  render(app({ scopes, defaultScope: "new", defaultOpen: true }));
  expect(screen.getByRole("radio", { checked: true })).toHaveTextContent("Unread");
});

test("the ref, other props and translations reach the input", () => {
  const ref = createRef<HTMLInputElement>();
  render(
    <NavigationStack labels={{ search: "Suchen" }}>
      <Toolbar disabled>
        <Searchable ref={ref} name="q" className="mine" />
      </Toolbar>
    </NavigationStack>,
  );
  expect(ref.current).toBe(screen.getByRole("searchbox", { name: "Suchen" }));
  expect(ref.current).toHaveAttribute("name", "q");
  expect(ref.current).toHaveClass("mine");
  expect(ref.current).toBeDisabled();
});

describe("suggestions", () => {
  const combobox = () => screen.getByRole("combobox");
  const active = () =>
    document.getElementById(combobox().getAttribute("aria-activedescendant") ?? "")?.textContent;

  test("the arrows go round them while the focus stays, and Enter takes one", async () => {
    const onSubmit = vi.fn();
    render(app({ suggestions: ["Ash", "Ash", "Elm", { value: "oak", label: "Oak" }], onSubmit }));
    await userEvent.type(combobox(), "x{ArrowDown}{ArrowDown}");
    const list = screen.getByRole("listbox");
    expect(combobox()).toHaveAttribute("aria-controls", list.id);
    expect(within(list).getAllByRole("option")).toHaveLength(3);
    expect(active()).toBe("Elm");
    await userEvent.keyboard("{ArrowUp}{ArrowUp}");
    expect(active()).toBe("Oak");
    await userEvent.keyboard("{Enter}");
    expect(combobox()).toHaveValue("oak");
    expect(combobox()).toHaveAttribute("aria-expanded", "false");
    expect(onSubmit.mock.calls).toEqual([["oak"]]);
  });

  test("a list that arrives late puts no other under Enter", async () => {
    const { rerender } = render(app({ suggestions: ["Ash", "Elm"] }));
    await userEvent.type(combobox(), "x{ArrowDown}");
    rerender(app({ suggestions: ["Yew", "Ash"] }));
    expect(active()).toBe("Ash");
    rerender(app({ suggestions: ["Yew"] }));
    await userEvent.keyboard("{Enter}");
    expect(combobox()).toHaveValue("x");
  });

  test("Escape closes the list first, and then the search", async () => {
    render(app({ suggestions: ["Ash"] }));
    await userEvent.type(combobox(), "x{Escape}");
    expect(screen.queryByRole("listbox")).toBeNull();
    expect(combobox()).toHaveValue("x");
    await userEvent.keyboard("{Escape}");
    expect(combobox()).toHaveValue("");
    expect(combobox()).toHaveFocus();
  });

  test.each([{ isComposing: true }, { keyCode: 229 }])(
    "a key with %o is no command",
    async (ime) => {
      const onSubmit = vi.fn();
      render(app({ suggestions: ["Ash"], onSubmit }));
      await userEvent.type(combobox(), "x");
      for (const key of ["ArrowDown", "Enter", "Escape"])
        fireEvent.keyDown(combobox(), { key, ...ime });
      expect(screen.getByRole("option")).toHaveAttribute("aria-selected", "false");
      expect(onSubmit).not.toHaveBeenCalled();
    },
  );
});
