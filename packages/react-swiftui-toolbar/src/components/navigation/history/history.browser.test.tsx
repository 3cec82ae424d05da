import { StrictMode, useState } from "react";
import { BrowserRouter, useLocation, useNavigate } from "react-router";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { page, userEvent } from "vitest/browser";
import { button } from "../../../../../../testing/bars.tsx";
import { animationsDone, render } from "../../../../../../testing/render.tsx";
import {
  BackButton,
  NavigationLink,
  NavigationStack,
  NavigationTitle,
  preloadOverlays,
  Sheet,
  useDismiss,
  type NavigationStackProps,
} from "../../../index.js";
import type { LazyModule } from "../../../foundation/dom/lazy.js";
import { interactionCode } from "../../../bars/engine/lazy.js";
import { historyCode, motionCode } from "../lazy.js";

function Page({ name, children }: { name: string; children?: React.ReactNode }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <NavigationTitle>{name}</NavigationTitle>
      <NavigationLink value={`${name}+`}>Next</NavigationLink>
      <button onClick={() => setOpen(true)}>Open</button>
      <Sheet open={isOpen} onOpenChange={setOpen}>
        {children ?? <NavigationTitle>Sheet</NavigationTitle>}
      </Sheet>
    </>
  );
}

function Stack({ children, ...props }: NavigationStackProps<unknown>) {
  return (
    <StrictMode>
      <NavigationStack history destination={(value) => <Page name={String(value)} />} {...props}>
        {children ?? <Page name="Home" />}
      </NavigationStack>
    </StrictMode>
  );
}

const headings = () =>
  page
    .getByRole("heading")
    .elements()
    .map((each) => each.textContent);
const expectFront = (title: string) => expect.poll(() => headings().at(-1)).toBe(title);

/** How many entries lie between the test's first and the current one. */
const depth = () => navigation.currentEntry!.index - start;
const expectDepth = (count: number) => expect.poll(depth).toBe(count);
let start = 0;

function traverse(steps: number) {
  const arrival = new Promise((resolve) => addEventListener("popstate", resolve, { once: true }));
  // As the browser's buttons do, this goes past any wrapper.
  History.prototype.go.call(history, steps);
  return arrival;
}

async function press(name: string) {
  (button(name).last().element() as HTMLElement).click();
  await Promise.resolve();
}

/** Makes loaded code arrive again, when the returned function is called. */
function delayLoading<Module>(code: LazyModule<Module>) {
  const module = code.current!;
  const { promise, resolve } = Promise.withResolvers<void>();
  code.current = undefined;
  vi.spyOn(code, "load").mockReturnValue(promise.then(() => (code.current = module)));
  onTestFinished(() => resolve());
  return resolve;
}

beforeEach(async () => {
  await Promise.all([historyCode.load(), motionCode.load(), preloadOverlays()]);
  const address = location.href;
  history.pushState({ router: "kept" }, "");
  start = navigation.currentEntry!.index;
  return () => history.replaceState(null, "", address);
});

test("the browser's Back pops and its Forward pushes, and the stack's Back keeps in step", async () => {
  render(<Stack />);
  await press("Next");
  await press("Next");
  await expectDepth(2);
  expect(history.state).toMatchObject({ router: "kept" });
  await traverse(-2);
  await expectFront("Home");
  await traverse(1);
  await expectFront("Home+");

  await press("Back");
  await expectDepth(0);
  await traverse(1);
  await expectFront("Home+");
});

test("quick pops and pushes leave one entry for each screen", async () => {
  render(<Stack defaultPath={["a", "b"]} />);
  await expectDepth(2);
  await press("Back");
  await press("Back");
  await press("Next");
  await expectDepth(1);
  await animationsDone();
  await traverse(-1);
  await expectFront("Home");
  await traverse(1);
  await expectFront("Home+");
});

test("Back closes a sheet before it pops, and skips the entry of a sheet that has closed", async () => {
  render(<Stack defaultPath={["a"]} />);
  await press("Open");
  await expectDepth(2);
  await traverse(-1);
  await expect.poll(headings).toEqual(["a"]);

  await press("Open");
  await expectDepth(2);
  await userEvent.keyboard("{Escape}");
  await expect.poll(headings).toEqual(["a"]);
  await press("Open");
  await expectFront("Sheet");
  await userEvent.keyboard("{Escape}");
  await expect.poll(headings).toEqual(["a"]);
  expect(depth()).toBe(2);
  await traverse(-1);
  await expectFront("Home");
  await expectDepth(0);
});

test("a stack in a sheet is popped before the sheet closes", async () => {
  render(
    <Stack>
      <Page name="Home">
        <Stack>
          <Page name="Inner" />
        </Stack>
      </Page>
    </Stack>,
  );
  await press("Open");
  await expectFront("Inner");
  await press("Next");
  await expectDepth(2);
  await traverse(-1);
  await expectFront("Inner");
  await traverse(-1);
  await expect.poll(headings).toEqual(["Home"]);
});

test("a refused Back returns to the same entry, for a path and for a sheet", async () => {
  const { rerender } = render(<Stack path={["a"]} />);
  await expectDepth(1);
  const { key } = navigation.currentEntry!;
  await traverse(-1);
  await expectDepth(1);
  expect([headings(), navigation.currentEntry!.key]).toEqual([["a"], key]);

  await userEvent.keyboard("a");
  rerender(<Stack path={["a"]} destination={() => <Sheet open aria-label="Stays" />} />);
  await expectDepth(2);
  await traverse(-1);
  await expectDepth(2);
});

test("a stack that mounts again, as after a reload, shows its entry's path without a slide", async () => {
  const { unmount } = render(<Stack />);
  await press("Next");
  await press("Open");
  await expectDepth(2);
  unmount();

  render(<Stack />);
  await expectFront("Home+");
  expect(page.getByRole("heading").element().getBoundingClientRect().x).toBe(16);
  await traverse(-1);
  await expectFront("Home");
});

test("values come back as themselves, even those that the browser cannot store", async () => {
  const warned = vi.spyOn(console, "warn").mockImplementation(() => {});
  const value = { toString: () => "Function" };
  const onPathChange = vi.fn();
  render(<Stack defaultPath={[value]} onPathChange={onPathChange} />);
  await expectDepth(1);
  await traverse(-1);
  await traverse(1);
  await expectFront("Function");
  expect(onPathChange.mock.lastCall![0][0]).toBe(value);
  expect(warned).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("cannot store"));
});

test("an entry of a newer version is passed over", async () => {
  const stacks = { "": { path: ["new"] } };
  history.replaceState({ reactSwiftUIToolbar: { version: 2, stacks } }, "");
  render(<Stack />);
  await animationsDone();
  expect(headings()).toEqual(["Home"]);
});

test("a hash router's entries are left alone, and no stack gets another page's path", async () => {
  const first = render(<Stack />);
  await press("Next");
  await expectDepth(1);
  location.hash = "#/other";
  await expectDepth(2);
  expect([headings(), history.state]).toEqual([["Home+"], null]);
  first.unmount();

  const onPathChange = vi.fn();
  const second = render(<Stack onPathChange={onPathChange} />);
  await animationsDone();
  await traverse(-1);
  expect(onPathChange).not.toHaveBeenCalled();
  second.unmount();
  render(<Stack />);
  await expectFront("Home+");
});

test("two stacks with ids share the history, latest first", async () => {
  render(
    <>
      <Stack id="one" defaultPath={["a"]} />
      <Stack id="two" />
    </>,
  );
  await expectDepth(1);
  await press("Next");
  await expectDepth(2);
  await traverse(-1);
  await expect.poll(headings).toEqual(["a", "Home"]);
  await traverse(-1);
  await expect.poll(headings).toEqual(["Home", "Home"]);
});

test("after the browser's own swipe, neither a screen nor a sheet animates", async () => {
  render(<Stack defaultPath={["a"]} />);
  await press("Open");
  await expectDepth(2);
  await animationsDone();
  vi.spyOn(PopStateEvent.prototype, "hasUAVisualTransition", "get").mockReturnValue(true);
  const running = () => document.getAnimations().filter((each) => each.playState === "running");

  for (const title of ["a", "Home"]) {
    await traverse(-1);
    expect([headings(), running()]).toEqual([[title], []]);
    await animationsDone();
  }
});

test("React Router drives a controlled path through the browser's Back and Forward", async () => {
  function Routed() {
    const navigate = useNavigate();
    const path = useLocation().hash.split("/").slice(1);
    const change = (next: unknown[]) => void navigate({ hash: ["", ...next].join("/") });
    return <Stack history={false} path={path} onPathChange={change} />;
  }
  render(
    <BrowserRouter>
      <Routed />
    </BrowserRouter>,
  );
  await press("Next");
  await expectFront("Home+");
  await traverse(-1);
  await expectFront("Home");
  await traverse(1);
  await expectFront("Home+");
});

test("Back pops the front screen, and not a nested stack that it covers", async () => {
  const onNestedChange = vi.fn();
  render(
    <Stack>
      <div style={{ height: 300 }}>
        <Stack defaultPath={["a", "b"]} onPathChange={onNestedChange} />
      </div>
      <NavigationLink value="Cover">Cover</NavigationLink>
    </Stack>,
  );
  await expectDepth(2);
  await press("Cover");
  await expectFront("Cover");
  await traverse(-1);
  await expectFront("b");
  expect(onNestedChange).not.toHaveBeenCalled();
  for (const title of ["a", "Home"]) {
    await expectDepth(1);
    await traverse(-1);
    await expectFront(title);
  }
});

test("a push and a sheet from before the code has loaded get their focus and their entries", async () => {
  const [loadFocus, loadHistory] = [delayLoading(interactionCode), delayLoading(historyCode)];
  render(<Stack />);
  await button("Next").click();
  expect(headings()).toEqual(["Home+"]);
  loadFocus();
  await expect.element(page.getByRole("group", { name: "Home+" })).toHaveFocus();

  await press("Open");
  await expectFront("Sheet");
  expect(depth()).toBe(0);
  loadHistory();
  await expectDepth(2);
  await traverse(-1);
  await expectFront("Home+");
});

test("after closing a sheet and popping, one Back leaves the page", async () => {
  history.pushState({ router: "second" }, "");
  render(<Stack defaultPath={["a"]} />);
  await press("Open");
  await expectDepth(3);
  await userEvent.keyboard("{Escape}");
  await expect.poll(headings).toEqual(["a"]);
  await press("Back");
  await expectFront("Home");
  await traverse(-1);
  await expectDepth(0);
  expect(headings()).toEqual(["Home"]);
});

test("a state that the first release wrote opens whole", async () => {
  const entries = [[], ["a"], ["a", "b"]].map((path, count) => ({
    reactSwiftUIToolbar: {
      version: 1,
      addedBy: count ? ["", count] : undefined,
      stacks: { "": { path, presentations: 0, token: 0.25 + count / 10 } },
    },
  }));
  for (const state of entries) history.pushState(state, "");
  render(<Stack />);
  await expectFront("b");
  await traverse(-1);
  await expectFront("a");
  await press("Back");
  await expectDepth(1);
  await traverse(2);
  await expectFront("b");
});

test("a replaced state keeps the stack's part, unless it is another page's", async () => {
  render(<Stack defaultPath={["a"]} />);
  await expectDepth(1);
  history.replaceState({ router: "new" }, "", "#section");
  expect(history.state).toMatchObject({ router: "new" });
  await traverse(-1);
  await expectFront("Home");
  await traverse(1);
  await expectFront("a");
  history.replaceState({ router: "other" }, "", "#/other");
  expect(history.state).toEqual({ router: "other" });
});

function Draft() {
  const [isAsking, setAsking] = useState(false);
  const dismiss = useDismiss();
  return (
    <>
      <NavigationTitle>Draft</NavigationTitle>
      <BackButton onClick={() => setAsking(true)} />
      <Sheet open={isAsking} onOpenChange={setAsking}>
        <NavigationTitle>Discard?</NavigationTitle>
        <button onClick={dismiss}>Discard</button>
      </Sheet>
    </>
  );
}

test.for(["alone", "nested"])(
  "Back asks as a BackButton does, and adds no entry (%s)",
  async (where) => {
    const stack = <Stack defaultPath={["a"]} destination={() => <Draft />} />;
    render(where === "nested" ? <Stack>{stack}</Stack> : stack);
    await expectDepth(1);
    const keys = () => navigation.entries().map(({ key }) => key);
    const before = keys();
    for (const title of ["Discard?", "Draft", "Discard?"]) {
      await traverse(-1);
      await expectFront(title);
      await expectDepth(1);
      await animationsDone();
    }
    expect(keys()).toEqual(before);
    await press("Discard");
    await expectFront("Home");
  },
);

test.for(["alone", "nested"])(
  "a BackButton that goes back in the history pops once (%s)",
  async (where) => {
    const destination = (name: unknown) => (
      <>
        <NavigationTitle>{String(name)}</NavigationTitle>
        <BackButton onClick={() => history.back()} />
      </>
    );
    const stack = <Stack defaultPath={["a", "b", "c"]} destination={destination} />;
    render(where === "nested" ? <Stack>{stack}</Stack> : stack);
    await expectDepth(3);
    await press("Back");
    await expectFront("b");
    await animationsDone();
    await traverse(-1);
    await expectFront("a");
    await animationsDone();
    expect([headings(), depth()]).toEqual([["a"], 1]);
  },
);
