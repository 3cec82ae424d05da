import { render, screen } from "@testing-library/react";
import type { ReactNode } from "react";
import { afterEach, describe, expect, test, vi } from "vitest";
import {
  Button,
  DefaultToolbarItem,
  NavigationStack,
  NavigationTitle,
  Toolbar,
  ToolbarItem,
  ToolbarItemGroup,
  ToolbarProvider,
  useScrollContainer,
  useToolbarLayout,
  type Placement,
} from "../../index.js";

const item = (placement: string, name: string, id?: string) => (
  <ToolbarItem placement={placement as Placement} id={id}>
    <Button>{name}</Button>
  </ToolbarItem>
);
const zoneOf = (name: string) =>
  screen.getByRole("button", { name }).closest("[data-zone]")?.getAttribute("data-zone");

afterEach(() => vi.unstubAllEnvs());

describe("misuse", () => {
  const MISUSES: [string, ReactNode, RegExp][] = [
    [
      "a toolbar outside any screen",
      <Toolbar key="">{item("bottomBar", "Go")}</Toolbar>,
      /outside any screen.*<NavigationStack>/,
    ],
    [
      "an unknown placement",
      <NavigationStack key="">{item("sideways", "Go")}</NavigationStack>,
      /"sideways" is unknown.*Use a Placement/,
    ],
    [
      "a duplicate id",
      <NavigationStack key="">
        {item("automatic", "Go", "x")}
        {item("automatic", "Stop", "x")}
      </NavigationStack>,
      /id="x".*its own id/,
    ],
    [
      "an icon with no name",
      <NavigationStack key="">
        <Toolbar>
          <Button>Go</Button>
          <Button icon={<svg />} />
        </Toolbar>
      </NavigationStack>,
      /no name.*aria-label/,
    ],
    [
      "an item that strict rules hide",
      <NavigationStack key="" rules="strict">
        {item("primaryAction", "Go")}
        {item("topBarTrailing", "Stop")}
      </NavigationStack>,
      /"Stop" is hidden.*is alone/,
    ],
    [
      "search moved with no Searchable",
      <NavigationStack key="">
        {item("automatic", "Go")}
        <DefaultToolbarItem kind="search" />
      </NavigationStack>,
      /no <Searchable>/,
    ],
  ];

  test.each(MISUSES)(
    "%s loses no control, and warns once in development only",
    async (_, ui, message) => {
      const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
      vi.stubEnv("NODE_ENV", "production");
      render(ui);
      expect(await screen.findByRole("button", { name: "Go" })).toBeVisible();
      expect(warn).not.toHaveBeenCalled();

      vi.stubEnv("NODE_ENV", "development");
      render(ui);
      render(ui);
      await expect.poll(() => warn.mock.calls).toEqual([[expect.stringMatching(message)]]);
    },
  );
});

test("the nearest settings win", () => {
  render(
    <ToolbarProvider platform="ipad" rules="strict">
      <NavigationStack platform="mac">{item("primaryAction", "Go")}</NavigationStack>
    </ToolbarProvider>,
  );
  expect(zoneOf("Go")).toBe("leading");
});

test("a pinned item is outermost, wherever it is declared", () => {
  render(
    <NavigationStack>
      {item("topBarPinnedTrailing", "Pinned")}
      {item("automatic", "Other")}
    </NavigationStack>,
  );
  expect(screen.getAllByRole("button").map(({ textContent }) => textContent)).toEqual([
    "Other",
    "Pinned",
  ]);
});

test("each accessoryBarId has a strip of its own", () => {
  const strip = (id: string) => (
    <ToolbarItem placement="accessoryBar" accessoryBarId={id}>
      <Button>{id}</Button>
    </ToolbarItem>
  );
  render(
    <NavigationStack>
      {strip("a")}
      {strip("b")}
      {strip("a")}
    </NavigationStack>,
  );
  expect(screen.getAllByRole("toolbar").map(({ textContent }) => textContent)).toEqual(["aa", "b"]);
});

test("a hidden item or toolbar shows nothing", () => {
  render(
    <NavigationStack>
      <ToolbarItem hidden>
        <Button>One</Button>
      </ToolbarItem>
      <Toolbar hidden>{item("bottomBar", "Two")}</Toolbar>
    </NavigationStack>,
  );
  expect(screen.queryByRole("button")).toBeNull();
  expect(document.querySelector("[data-bar]")).toBeNull();
});

test("an item that stops being the title stops being the heading", () => {
  const app = (placement: string) => (
    <NavigationStack>
      <NavigationTitle>Inbox</NavigationTitle>
      {item(placement, "Go")}
    </NavigationStack>
  );
  const { rerender } = render(app("title"));
  rerender(app("topBarLeading"));
  expect(screen.getByRole("heading")).toHaveTextContent("Inbox");
});

test("a labelled group with nothing to fold has no menu button, in a bar with no More too", () => {
  render(
    <NavigationStack>
      <ToolbarItemGroup placement="accessoryBar" label="Find">
        <input />
      </ToolbarItemGroup>
    </NavigationStack>,
  );
  expect(screen.getByRole("textbox")).toBeVisible();
  expect(screen.queryByRole("button")).toBeNull();
});

test("a submit button that mounts late, beside somebody else's button, still has its form", async () => {
  const app = (isReady: boolean) => (
    <NavigationStack>
      <form aria-label="Profile">
        <Toolbar>
          <button type="button">Help</button>
          <ToolbarItem>{isReady && <Button type="submit">Save</Button>}</ToolbarItem>
        </Toolbar>
      </form>
    </NavigationStack>
  );
  render(app(false)).rerender(app(true));
  const save = await screen.findByRole<HTMLButtonElement>("button", { name: "Save" });
  await expect.poll(() => save.form).toBe(screen.getByRole("form"));
});

test("removing takes the title away", () => {
  render(
    <NavigationStack>
      <NavigationTitle>Inbox</NavigationTitle>
      <Toolbar removing={["title"]} />
    </NavigationStack>,
  );
  expect(screen.queryByRole("heading")).toBeNull();
  expect(document.querySelector("[data-bar]")).toBeNull();
});

describe("useToolbarLayout", () => {
  const Report = () => (
    <output>
      {useToolbarLayout().map(({ label, location, rule }) => `${label} ${location} ${rule};`)}
    </output>
  );
  const items = (
    <>
      {item("secondaryAction", "Print")}
      {item("status", "Sync")}
    </>
  );

  test("reports where each control of its screen is, and why", () => {
    const app = (platform: "iphone" | "mac") => (
      <NavigationStack platform={platform}>
        {items}
        <Report />
      </NavigationStack>
    );
    const { rerender } = render(app("iphone"));
    expect(screen.getByRole("status")).toHaveTextContent(
      "Print more alwaysInMenu;Sync bottomCenter placement;",
    );
    rerender(app("mac"));
    expect(screen.getByRole("status")).toHaveTextContent(
      "Print topCenter placement;Sync topCenter placement;",
    );
  });

  test("reports on the screen beneath a provider from outside it", () => {
    render(
      <ToolbarProvider>
        <Report />
        <NavigationStack>{items}</NavigationStack>
      </ToolbarProvider>,
    );
    expect(screen.getByRole("status")).toHaveTextContent(
      "Print more alwaysInMenu;Sync bottomCenter placement;",
    );
  });
});

test("useScrollContainer gives the screen's scroller", () => {
  const Report = () => (
    <output>{useScrollContainer()?.matches("[data-screen-content]") && "Found"}</output>
  );
  render(
    <NavigationStack>
      <Report />
    </NavigationStack>,
  );
  expect(screen.getByRole("status")).toHaveTextContent("Found");
});
