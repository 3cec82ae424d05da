import { describe, expect, test, vi } from "vitest";
import { page } from "vitest/browser";
import {
  button,
  capsulesIn,
  IconButton,
  iconButtons,
  namesIn,
  rectOf,
} from "../../../../../testing/bars.tsx";
import { animationsDone, nextFrame, render } from "../../../../../testing/render.tsx";
import { skipAnimations } from "../../../../../testing/skip-animations.ts";
import {
  Button,
  NavigationStack,
  NavigationTitle,
  Sheet,
  Toolbar,
  ToolbarItem,
} from "../../index.js";
import * as plan from "../plan/plan.js";

vi.mock("../plan/plan.js", { spy: true });

test("capsules follow their buttons when the safe area changes with no resize", async () => {
  render(
    <NavigationStack>
      <Toolbar>
        <ToolbarItem placement="topBarLeading">{iconButtons("A")}</ToolbarItem>
        {iconButtons("BC")}
      </Toolbar>
    </NavigationStack>,
  );
  await animationsDone();
  // Only the top frame has a safe area.
  const screen = document.querySelector<HTMLElement>("[data-screen]")!;
  for (const side of ["left", "right"]) screen.style.setProperty(`--_safe-${side}`, "59px");
  await expect.poll(capsulesIn).toEqual([["A"], ["B", "C"]]);
  expect(button("A").element().getBoundingClientRect().left).toBe(59);
});

describe("a change of an item's class or style", () => {
  const app = (style: object, others = "") => (
    <NavigationStack>
      <Toolbar>
        <ToolbarItem>{iconButtons(others)}</ToolbarItem>
        <ToolbarItem>
          <Button style={style}>Last</Button>
        </ToolbarItem>
      </Toolbar>
    </NavigationStack>
  );

  test.for(["", "ABCDEFGH"])("plans nothing if its width stays (beside %j)", async (others) => {
    const { rerender } = render(app({ color: "red" }, others));
    await animationsDone();
    const before = namesIn();
    vi.mocked(plan.planScreen).mockClear();
    rerender(app({ color: "blue" }, others));
    await nextFrame();
    expect(plan.planScreen).not.toHaveBeenCalled();
    expect(namesIn()).toEqual(before);
  });

  test("overflows it, brings it back and hides it, as its width changes", async () => {
    const { rerender } = render(app({}, "AB"));
    for (const [style, names] of [
      [{ width: 380 }, ["A", "B", "More"]],
      [{ width: 80 }, ["A", "B", "Last"]],
      [{ display: "none" }, ["A", "B"]],
      [{ width: 80 }, ["A", "B", "Last"]],
    ]) {
      rerender(app(style!, "AB"));
      await nextFrame();
      await skipAnimations();
      expect(namesIn()).toEqual(names);
    }
  });
});

test.for([
  ["no title", null],
  ["an empty title", <NavigationTitle displayMode="inline" />],
  [
    "a removed title",
    <>
      <NavigationTitle>Inbox</NavigationTitle>
      <Toolbar removing="title" />
    </>,
  ],
] as const)("on ipad with %s, items may take the centre", async ([, title]) => {
  await page.viewport(820, 600);
  render(
    <NavigationStack>
      {title}
      <Toolbar>{iconButtons("ABCDEFGHIJKL")}</Toolbar>
    </NavigationStack>,
  );
  await expect.poll(() => namesIn().join("")).toBe("ABCDEFGHIJKL");
});

test.for([
  { "aria-haspopup": "menu" },
  { "aria-haspopup": "dialog", "aria-expanded": false },
  { role: "combobox" },
  { popoverTarget: "popup" },
] as const)("the trigger of somebody else's popup (%j) stays in a full bar", async (props) => {
  render(
    <NavigationStack>
      <Toolbar>
        {iconButtons("ABCDEFGH")}
        <button {...props}>Plain</button>
        <IconButton {...props}>Ours</IconButton>
      </Toolbar>
    </NavigationStack>,
  );
  await expect.poll(() => namesIn().slice(-3)).toEqual(["Plain", "Ours", "More"]);
});

test("in a mac sheet, an automatic item is at the leading side of the footer", async () => {
  await page.viewport(900, 600);
  render(
    <NavigationStack platform="mac">
      <Sheet defaultOpen>
        <Toolbar>
          <ToolbarItem placement="confirmationAction">
            <Button>Save</Button>
          </ToolbarItem>
          <Button>Help</Button>
        </Toolbar>
      </Sheet>
    </NavigationStack>,
  );
  await expect.poll(() => namesIn("footer")).toEqual(["Help", "Save"]);
  await animationsDone();
  expect(rectOf(button("Help")).left - rectOf("[role=dialog]").left).toBe(20);
});
