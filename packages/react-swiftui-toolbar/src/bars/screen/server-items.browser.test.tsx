import { Suspense, type ReactElement, type ReactNode } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { MemoryRouter } from "react-router";
import { expect, onTestFinished, test, vi } from "vitest";
import { page } from "vitest/browser";
import {
  button,
  DOT,
  IconButton,
  iconButtons,
  nameOf,
  namesIn,
} from "../../../../../testing/bars.tsx";
import { nextFrame } from "../../../../../testing/render.tsx";
import {
  BackButton,
  Button,
  Link,
  Menu,
  NavigationSplitView,
  NavigationStack,
  NavigationTitle,
  Searchable,
  Spacer,
  Tab,
  TabView,
  Toolbar,
  ToolbarItem,
  ToolbarItemGroup,
  ToolbarOverflowMenu,
  ToolbarProvider,
  ToolbarSpacer,
  type NavigationStackProps,
} from "../../index.js";
import { RouterStack } from "../../routers/adapters/react-router.js";

async function serve(ui: ReactElement, width = 390) {
  await page.viewport(width, 700);
  const logged = vi.spyOn(console, "error");
  const container = document.body.appendChild(document.createElement("div"));
  container.innerHTML = renderToString(ui);
  onTestFinished(() => (container.remove(), scrollTo(0, 0)));
  return async function hydrate() {
    const root = hydrateRoot(container, ui);
    onTestFinished(() => root.unmount());
    await expect.poll(() => container.querySelector("[data-bar]"), { interval: 5 }).not.toBeNull();
    await nextFrame();
    expect(logged).not.toHaveBeenCalled();
  };
}

/** The box of each control that a finger can reach, by name. */
function reachable(): Record<string, DOMRect> {
  const controls = [...document.querySelectorAll("button:not([role=tab]), a")].filter((control) => {
    const { x, y, width, height } = control.getBoundingClientRect();
    return control.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });
  return Object.fromEntries(controls.map((each) => [nameOf(each), each.getBoundingClientRect()]));
}

async function expectInPlace(hydrate: () => Promise<void>, names: string) {
  const before = reachable();
  expect(Object.keys(before).join(" ")).toBe(names);
  await hydrate();
  const after = reachable();
  const moved = Object.keys(before).flatMap((name) =>
    (["left", "right", "top", "bottom"] as const)
      .filter((side) => !(Math.abs(before[name]![side] - (after[name]?.[side] ?? NaN)) <= 8))
      .map((side) => `${name}'s ${side}: ${before[name]![side]} to ${after[name]?.[side]}`),
  );
  expect(moved).toEqual([]);
}

const BACK = <BackButton onClick={() => {}} />;

const stack = (items: ReactNode, props?: NavigationStackProps) => (
  <NavigationStack {...props}>
    {BACK}
    <div style={{ position: "relative", height: 2000 }}>
      <NavigationTitle displayMode="inline">
        A title that is long enough to need its share
      </NavigationTitle>
      {items}
    </div>
  </NavigationStack>
);

const MAIL = (
  <Toolbar>
    <ToolbarItem placement="topBarPinnedTrailing">
      <Link href="#pin" icon={DOT}>
        Pin
      </Link>
    </ToolbarItem>
    <Menu label="View" icon={DOT}>
      <IconButton>Row</IconButton>
    </Menu>
    <ToolbarItem placement="topBarLeading">{iconButtons("a")}</ToolbarItem>
    <ToolbarItemGroup placement="bottomBar" label="Move">
      {iconButtons("bcd")}
    </ToolbarItemGroup>
    <ToolbarSpacer placement="bottomBar" />
    <ToolbarItem placement="bottomBar">
      <Button variant="prominent">Send</Button>
    </ToolbarItem>
  </Toolbar>
);
const MAIL_NAMES = "Back Pin View a b c d Send";

test.for([
  ["iphone", 390],
  ["ipad", 1024],
  ["mac", 600],
  ["auto", 1024],
] as const)("on %s the server's items are in their places", async ([platform, width]) => {
  await expectInPlace(await serve(stack(MAIL, { platform }), width), MAIL_NAMES);
});

test("they are mirrored from right to left", async () => {
  await expectInPlace(await serve(<div dir="rtl">{stack(MAIL)}</div>), MAIL_NAMES);
});

test.for(["screen", "document"] as const)(
  "with scroll=%s, in a narrow column, they stay while the content and the title scroll",
  async (scroll) => {
    const column = <div style={{ width: 400, margin: "auto" }}>{stack(MAIL, { scroll })}</div>;
    const hydrate = await serve(column, 900);
    const title = () => page.getByRole("heading").element().getBoundingClientRect();
    expect(title().left).toBeGreaterThan(250);
    const scroller = document.querySelector("[data-screen-content]")!;
    (scroll === "document" ? window : scroller).scrollTo(0, 300);
    await expect.poll(() => title().bottom).toBeLessThan(0);
    await expectInPlace(hydrate, MAIL_NAMES);
  },
);

test.for([
  ["screen", 390],
  ["document", 390],
  ["screen", 1024],
] as const)(
  "in a TabView, with scroll=%s at %i px, they clear the tab bar",
  async ([scroll, width]) => {
    const tabs = (
      <TabView platform={width > 700 ? "ipad" : "iphone"}>
        <Tab value="mail" label="Mail" icon={DOT}>
          {stack(MAIL, { scroll })}
        </Tab>
        <Tab value="other" label="Other" icon={DOT}>
          {stack(<Toolbar>{iconButtons("z")}</Toolbar>)}
        </Tab>
      </TabView>
    );
    await expectInPlace(await serve(tabs, width), MAIL_NAMES);
  },
);

test("only the front screen of a stack shows them, with one Back", async () => {
  const destination = () => (
    <>
      {BACK}
      {MAIL}
    </>
  );
  const ui = (
    <NavigationStack defaultPath={["mail"]} destination={destination}>
      <Toolbar>{iconButtons("z")}</Toolbar>
    </NavigationStack>
  );
  const hydrate = await serve(ui);
  expect(button("Back").elements()).toHaveLength(1);
  await expectInPlace(hydrate, MAIL_NAMES);
});

test("in a RouterStack they follow its own Back", async () => {
  const ui = (
    <MemoryRouter initialEntries={["/mail"]}>
      <RouterStack>{MAIL}</RouterStack>
    </MemoryRouter>
  );
  await expectInPlace(await serve(ui), MAIL_NAMES);
});

test.for<[string, ReactNode, string]>([
  ["a run of icons", iconButtons("abcd"), "a b c d"],
  [
    "icons around a fixed spacer",
    [iconButtons("a"), <ToolbarSpacer key="" size="fixed" />, iconButtons("bc")],
    "a b c",
  ],
  [
    "Cancel and Done",
    <>
      <ToolbarItem placement="confirmationAction">
        <Button>Done</Button>
      </ToolbarItem>
      <ToolbarItem placement="cancellationAction">
        <Button>Cancel</Button>
      </ToolbarItem>
    </>,
    "Done Cancel",
  ],
  ["a title beside its icon", <IconButton labelStyle="titleAndIcon">Add</IconButton>, "Add"],
  ["a plain link", <a href="#help">Help</a>, "Help"],
  [
    "a bottom bar that starts with a spacer",
    <>
      <ToolbarSpacer placement="bottomBar" />
      <ToolbarItem placement="bottomBar">{iconButtons("a")}</ToolbarItem>
    </>,
    "a",
  ],
  [
    "spacers in a group",
    <ToolbarItemGroup placement="bottomBar">
      {iconButtons("a")}
      <Spacer />
      {iconButtons("bc")}
      <Spacer />
      <Button>Edit</Button>
    </ToolbarItemGroup>,
    "a b c Edit",
  ],
  [
    "items that are hidden, empty or in other bars",
    <>
      {iconButtons("a")}
      <ToolbarItem hidden>{iconButtons("b")}</ToolbarItem>
      <ToolbarItem />
      <ToolbarItem placement="keyboard">{iconButtons("c")}</ToolbarItem>
      <ToolbarItem placement="bottomOrnament">{iconButtons("d")}</ToolbarItem>
      <ToolbarItem placement="accessoryBar">{iconButtons("e")}</ToolbarItem>
      <ToolbarItem placement="bottomBar">{iconButtons("f")}</ToolbarItem>
    </>,
    "a f",
  ],
])("%s: in place before hydration", async ([, items, names]) => {
  await expectInPlace(await serve(stack(<Toolbar>{items}</Toolbar>)), `Back ${names}`);
});

const withItem = (item: ReactNode) =>
  stack(
    <Toolbar>
      {iconButtons("ab")}
      {item}
    </Toolbar>,
  );
const TWO = <Toolbar>{iconButtons("ab")}</Toolbar>;

test.for<[string, ReactElement]>([
  ["a top bar that overflows", withItem(iconButtons("cdefg"))],
  [
    "a bottom bar that overflows",
    withItem(<ToolbarItem placement="bottomBar">{iconButtons("cdefghij")}</ToolbarItem>),
  ],
  [
    "a side that would push an ipad's title aside",
    stack(<Toolbar>{iconButtons("abc")}</Toolbar>, { platform: "ipad" }),
  ],
  [
    "a secondary action",
    withItem(<ToolbarItem placement="secondaryAction">{iconButtons("c")}</ToolbarItem>),
  ],
  ["an overflow menu", withItem(<ToolbarOverflowMenu>{iconButtons("c")}</ToolbarOverflowMenu>)],
  ["bare text", withItem(<ToolbarItem placement="bottomBar">3 items</ToolbarItem>)],
  [
    "a navigation item that gives way to Back",
    withItem(<ToolbarItem placement="navigation">{iconButtons("c")}</ToolbarItem>),
  ],
  [
    "a search field",
    stack(
      <>
        {TWO}
        <Searchable />
      </>,
    ),
  ],
  [
    "a second toolbar",
    stack(
      <>
        {TWO}
        <p />
        <section>
          <Toolbar>{iconButtons("c")}</Toolbar>
        </section>
      </>,
    ),
  ],
  [
    "a second toolbar of plain links",
    stack(
      <>
        {TWO}
        <Toolbar>
          <a href="#help">Help</a>
        </Toolbar>
      </>,
    ),
  ],
  [
    "a customizable toolbar",
    stack(
      <Toolbar id="mail">
        <ToolbarItem id="a">{iconButtons("a")}</ToolbarItem>
      </Toolbar>,
    ),
  ],
  ["strict rules", <ToolbarProvider rules="strict">{stack(TWO)}</ToolbarProvider>],
  ['overflow="single"', <ToolbarProvider overflow="single">{stack(TWO)}</ToolbarProvider>],
])("with %s, only Back shows before hydration", async ([, ui]) => {
  await expectInPlace(await serve(ui), "Back");
});

test.for<[string, ReactElement]>([
  [
    "a toolbar that removes Back",
    <NavigationStack
      defaultPath={[1]}
      destination={() => <Toolbar removing="back">{iconButtons("a")}</Toolbar>}
    />,
  ],
  [
    "a split view",
    <NavigationSplitView defaultCompactColumn="detail" sidebar={TWO} detail={TWO} />,
  ],
])("with %s, nothing shows before hydration", async ([, ui]) => {
  await expectInPlace(await serve(ui, 1024), "");
});

test("they have their glass, and keep the focus through hydration", async () => {
  const hydrate = await serve(stack(MAIL));
  const glassOf = (element: Element) => {
    const { backgroundColor, backdropFilter, boxShadow } = getComputedStyle(element);
    return { backgroundColor, backdropFilter, boxShadow };
  };
  const glass = glassOf(button("a").element());
  button("a").element().focus();
  await hydrate();
  expect(glass).toEqual(glassOf(document.querySelector("[data-capsule]")!));
  await expect.element(button("a")).toHaveFocus();
});

test("a toolbar whose Suspense boundary hydrates late stays in sight, and does not fade in", async () => {
  let isLoading = false;
  let finish = () => {};
  const loaded = new Promise<void>((resolve) => (finish = resolve));
  function Late() {
    if (isLoading) throw loaded;
    return (
      <>
        <NavigationTitle>Inbox</NavigationTitle>
        {MAIL}
      </>
    );
  }
  const hydrate = await serve(
    <NavigationStack>
      {BACK}
      <Suspense>
        <Late />
      </Suspense>
    </NavigationStack>,
  );
  isLoading = true;
  await expectInPlace(hydrate, MAIL_NAMES);
  // The code that animates the bars has to be there for this to prove anything.
  await vi.dynamicImportSettled();
  await nextFrame();

  const animate = vi.spyOn(Element.prototype, "animate");
  isLoading = false;
  finish();
  await expect.poll(() => namesIn("bottom")).toEqual(["b", "c", "d", "Send"]);
  expect(animate).not.toHaveBeenCalled();
});

test.each(["accessoryBar", "bottomBar", "bottomOrnament", "topBarLeading", "title"] as const)(
  "a hidden %s item takes no space from the content",
  async (placement) => {
    await serve(
      <NavigationStack>
        <p style={{ height: "100%", margin: 0 }}>Text</p>
        <ToolbarItem placement={placement} hidden>
          <Button>Edit</Button>
        </ToolbarItem>
      </NavigationStack>,
    );
    const { top, bottom } = page.getByText("Text").element().getBoundingClientRect();
    expect([top, bottom]).toEqual([0, 700]);
  },
);
