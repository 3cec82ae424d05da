import {
  Activity,
  Component,
  createContext,
  memo,
  Profiler,
  StrictMode,
  Suspense,
  use,
  useContext,
  useState,
  type ReactNode,
} from "react";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { page, userEvent } from "vitest/browser";
import {
  button,
  IconButton,
  iconButtons,
  menuRow,
  nameOf,
  namesIn,
  rowNames,
} from "../../../../../testing/bars.tsx";
import { animationsDone, nextFrame, render } from "../../../../../testing/render.tsx";
import {
  Button,
  NavigationStack,
  Toolbar,
  ToolbarItem,
  type Placement,
  type Platform,
} from "../../index.js";

const Item = memo(function Item({ name, placement }: { name: string; placement?: Placement }) {
  return (
    <ToolbarItem placement={placement}>
      <IconButton>{name}</IconButton>
    </ToolbarItem>
  );
});

describe("order", () => {
  test("is the declared one when B mounts late and A remounts", async () => {
    const app = (hasB: boolean, keyOfA: number) => (
      <NavigationStack>
        <Item key={keyOfA} name="A" />
        <section>{hasB && <Item name="B" />}</section>
        <Toolbar>
          <Item name="C" />
        </Toolbar>
      </NavigationStack>
    );
    const { rerender } = render(app(false, 1));
    rerender(app(true, 1));
    rerender(app(true, 2));
    await animationsDone();
    expect(namesIn()).toEqual(["A", "B", "C"]);
  });

  test("follows a reversed keyed list on screen, by keyboard and in More", async () => {
    const app = (names: string) => (
      <NavigationStack>
        <Toolbar>
          {[...names].map((name) => (
            <Item key={name} name={name} />
          ))}
        </Toolbar>
      </NavigationStack>
    );
    const { rerender } = render(app("abcdefghi"));
    rerender(app("ihgfedcba"));
    await animationsDone();
    expect(namesIn()).toEqual([..."ihgfed", "More"]);

    button("i").element().focus();
    await userEvent.keyboard("{ArrowRight}");
    expect(nameOf(document.activeElement)).toBe("h");
    await button("More").click();
    await expect.poll(rowNames).toEqual([..."cba"]);
  });

  test("puts somebody else's bare button among the items around it", async () => {
    render(
      <NavigationStack>
        <Item name="A" />
        <Toolbar>
          <Item name="B" />
          <button>C</button>
          <Item name="D" />
        </Toolbar>
        <Item name="E" />
      </NavigationStack>,
    );
    await animationsDone();
    expect(namesIn()).toEqual([..."ABCDE"]);
  });
});

test("the bar and an open More show the current values in the same frame, and rest when idle", async () => {
  const Word = createContext("");
  const pressed = vi.fn();
  const rendered = vi.fn();
  const Named = memo(function Named({ prefix }: { prefix: string }) {
    return prefix + useContext(Word);
  });
  const app = (word: string) => (
    <Profiler id="app" onRender={rendered}>
      <NavigationStack>
        <Word.Provider value={word}>
          <ToolbarItem>
            <Button>
              <Named prefix="Bar " />
            </Button>
          </ToolbarItem>
          <ToolbarItem placement="secondaryAction">
            <Button onClick={() => pressed(word)}>
              <Named prefix="Row " />
            </Button>
          </ToolbarItem>
        </Word.Provider>
      </NavigationStack>
    </Profiler>
  );
  const { rerender } = render(app("one"));
  await button("More").click();
  await expect.poll(rowNames).toEqual(["Row one"]);

  rerender(app("two"));
  const inThatFrame = await new Promise((resolve) =>
    requestAnimationFrame(() => resolve([namesIn(), rowNames()])),
  );
  expect(inThatFrame).toEqual([["Bar two", "More"], ["Row two"]]);
  await menuRow("Row two").click();
  expect(pressed.mock.calls).toEqual([["two"]]);

  await animationsDone();
  await nextFrame();
  rendered.mockClear();
  for (let frame = 0; frame < 5; frame++) await nextFrame();
  expect(rendered).not.toHaveBeenCalled();
});

describe.each(["with", "without"])("%s moveBefore", (support) => {
  test("a field keeps its text and focus when its placement or the platform changes", async () => {
    if (support === "without") {
      const original = Object.getOwnPropertyDescriptor(Element.prototype, "moveBefore");
      Reflect.deleteProperty(Element.prototype, "moveBefore");
      onTestFinished(
        () => void (original && Object.defineProperty(Element.prototype, "moveBefore", original)),
      );
    }
    const app = (placement: Placement, platform: Platform) => (
      <NavigationStack platform={platform}>
        <ToolbarItem placement={placement}>
          <input aria-label="Name" autoFocus />
        </ToolbarItem>
      </NavigationStack>
    );
    const { rerender } = render(app("topBarLeading", "iphone"));
    await userEvent.keyboard("ab");
    rerender(app("status", "iphone"));
    expect(document.activeElement?.closest("[data-bar]")).toHaveAttribute("data-bar", "bottom");
    await userEvent.keyboard("c");
    rerender(app("status", "mac"));
    expect(document.activeElement?.closest("[data-bar]")).toHaveAttribute("data-bar", "top");
    await userEvent.keyboard("d");
    await expect.element(page.getByRole("textbox")).toHaveValue("abcd");
  });
});

describe("none is doubled or left behind", () => {
  const inStack = (children: ReactNode) => (
    <StrictMode>
      <NavigationStack>
        <Item name="A" />
        {children}
      </NavigationStack>
    </StrictMode>
  );

  test("under a Suspense that suspends again", async () => {
    const Waits = ({ on }: { on?: Promise<void> }) => on && use(on);
    const app = (on?: Promise<void>) =>
      inStack(
        <Suspense fallback={<Item name="Loading" />}>
          <Item name="B" />
          <Waits on={on} />
        </Suspense>,
      );
    const { rerender } = render(app());
    expect(namesIn()).toEqual(["A", "B"]);
    const { promise, resolve } = Promise.withResolvers<void>();
    rerender(app(promise));
    await expect.poll(namesIn).toEqual(["A", "Loading"]);
    resolve();
    await expect.poll(namesIn).toEqual(["A", "B"]);
  });

  test("under a hidden Activity", async () => {
    const app = (mode: "visible" | "hidden") =>
      inStack(
        <Activity mode={mode}>
          <Item name="B" placement="bottomBar" />
        </Activity>,
      );
    const { rerender } = render(app("visible"));
    rerender(app("hidden"));
    expect(document.querySelector("[data-bar=bottom]")).toBeNull();
    expect(button("B").query()).toBeNull();
    rerender(app("visible"));
    await expect.poll(() => namesIn("bottom")).toEqual(["B"]);
  });

  test("under an error boundary", async () => {
    vi.spyOn(console, "error").mockImplementation(() => {});
    class Boundary extends Component<{ children: ReactNode }> {
      override state = { hasFailed: false };
      static getDerivedStateFromError = () => ({ hasFailed: true });
      override render() {
        return this.state.hasFailed ? <Item name="Retry" /> : this.props.children;
      }
    }
    function Breaks() {
      const [isBroken, setBroken] = useState(false);
      if (isBroken) throw new Error("Broken");
      return <Button onClick={() => setBroken(true)}>Break</Button>;
    }
    render(
      inStack(
        <Boundary>
          <Toolbar>
            <Breaks />
          </Toolbar>
        </Boundary>,
      ),
    );
    await button("Break").click();
    await expect.poll(namesIn).toEqual(["A", "Retry"]);
  });
});

test.each(["the bar", "More"])(
  "a submit button pressed in %s validates and submits its form once",
  async (place) => {
    const submitted = vi.fn();
    render(
      <NavigationStack>
        <form
          onSubmit={(event) => {
            event.preventDefault();
            submitted(
              Object.fromEntries(
                new FormData(event.currentTarget, (event.nativeEvent as SubmitEvent).submitter),
              ),
            );
          }}
        >
          <input name="id" aria-label="Name" required />
          <Toolbar>
            {place === "More" && iconButtons("abcdefgh")}
            <Button type="submit" name="intent" value="save">
              Save
            </Button>
          </Toolbar>
        </form>
      </NavigationStack>,
    );
    const save = async () => {
      await button(place === "More" ? "More" : "Save").click();
      if (place === "More") await menuRow("Save").click();
    };
    await save();
    expect(submitted).not.toHaveBeenCalled();
    await page.getByRole("textbox").fill("Ada");
    await save();
    expect(submitted.mock.calls).toEqual([[{ id: "Ada", intent: "save" }]]);
  },
);
