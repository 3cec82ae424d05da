import { render, screen, within } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { createRef, type ReactNode } from "react";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import {
  Button,
  EditButton,
  Label,
  Link,
  Menu,
  NavigationStack,
  Picker,
  PickerOption,
  ProgressView,
  Toggle,
  Toolbar,
  ToolbarOverflowMenu,
  useEditMode,
} from "../../index.js";

const inToolbar = (children: ReactNode, disabled?: boolean) => (
  <NavigationStack>
    <input aria-label="Note" />
    <Toolbar disabled={disabled}>{children}</Toolbar>
  </NavigationStack>
);
const button = (name: string) => screen.getByRole("button", { name });

beforeEach(() => void vi.spyOn(console, "error"));
afterEach(() => expect(console.error).not.toHaveBeenCalled());

test("a control takes a ref, a class, a style and its element's own props", () => {
  const ref = createRef<HTMLButtonElement>();
  render(
    inToolbar(
      <Button ref={ref} className="mine" style={{ top: 1 }} name="go">
        Go
      </Button>,
    ),
  );
  expect(ref.current).toBe(within(screen.getByRole("toolbar")).getByRole("button", { name: "Go" }));
  expect(ref.current).toHaveClass("mine");
  expect(ref.current).toHaveStyle({ top: "1px" });
  expect(ref.current).toMatchObject({ name: "go", type: "button" });
});

test("an icon, a Label and a lone image all leave the title as the name, with badge and help as its description", () => {
  render(
    inToolbar(
      <>
        <Button icon={<svg />} badge={2} help="See who asked">
          Invites
        </Button>
        <Button>
          <Label icon={<svg />}>Flag</Label>
        </Button>
        <Button aria-label="Reply">
          <svg />
        </Button>
      </>,
    ),
  );
  expect(button("Invites")).toHaveAccessibleDescription("2, See who asked");
  for (const name of ["Invites", "Flag", "Reply"])
    expect(button(name)).toHaveAttribute("data-icon");
});

test("a role with no children brings a name that can be translated", () => {
  render(
    <NavigationStack labels={{ cancel: "Abbrechen", more: "Mehr" }}>
      <Toolbar>
        <Button buttonRole="cancel" />
        <Button buttonRole="close" />
        <Button buttonRole="confirm" />
        <ToolbarOverflowMenu>
          <Button>Print</Button>
        </ToolbarOverflowMenu>
      </Toolbar>
    </NavigationStack>,
  );
  expect(screen.getAllByRole("button")).toEqual(["Abbrechen", "Close", "Done", "Mehr"].map(button));
});

test("ToolbarOverflowMenu renames the one More button", async () => {
  render(
    inToolbar(
      <ToolbarOverflowMenu label="Extras">
        <Button>Print</Button>
      </ToolbarOverflowMenu>,
    ),
  );
  await userEvent.click(screen.getByRole("button"));
  expect(
    within(await screen.findByRole("menu", { name: "Extras" })).getByRole("menuitem"),
  ).toHaveTextContent("Print");
});

test("a disabled toolbar disables its buttons and links", async () => {
  const followed = vi.fn();
  render(
    inToolbar(
      <>
        <Button>Go</Button>
        <Link href="#a" onClick={followed}>
          Away
        </Link>
      </>,
      true,
    ),
  );
  expect(button("Go")).toBeDisabled();
  await userEvent.click(screen.getByRole("link"));
  expect(followed).not.toHaveBeenCalled();
  expect(location.hash).toBe("");
});

test("asChild lends a control's look and handlers to the child", async () => {
  const [ours, theirs, ref] = [vi.fn(), vi.fn(), createRef<HTMLAnchorElement>()];
  render(
    inToolbar(
      <Button asChild icon={<svg />} onClick={ours}>
        <a href="#" ref={ref} className="mine" onClick={theirs}>
          Home
        </a>
      </Button>,
    ),
  );
  await userEvent.click(screen.getByRole("link", { name: "Home" }));
  expect([ours, theirs].map(({ mock }) => mock.calls.length)).toEqual([1, 1]);
  expect(ref.current).toHaveClass("mine", "tb-control");
});

test("a toggle follows its owner, whose click handler may prevent the change", async () => {
  const changed = vi.fn();
  render(
    inToolbar(
      <>
        <Toggle pressed={false} onPressedChange={changed}>
          Owned
        </Toggle>
        <Toggle onClick={(event) => event.preventDefault()}>Vetoed</Toggle>
        <Toggle>Free</Toggle>
      </>,
    ),
  );
  for (const name of ["Owned", "Vetoed", "Free"]) await userEvent.click(button(name));
  expect(screen.getAllByRole("button", { pressed: true })).toEqual([button("Free")]);
  expect(changed.mock.calls).toEqual([[true]]);
});

test("a menu picker shows its choice", async () => {
  const options = [1, 2].map((value) => (
    <PickerOption key={value} value={value}>
      Size {value}
    </PickerOption>
  ));
  render(
    inToolbar(
      <Picker label="Zoom" defaultValue={1}>
        {options}
      </Picker>,
    ),
  );
  await userEvent.click(button("Zoom Size 1"));
  await userEvent.click(await screen.findByRole("menuitemradio", { name: "Size 2" }));
  expect(button("Zoom Size 2")).toHaveFocus();
});

test("a segmented picker in a page is one tab stop whose arrows choose", async () => {
  const options = ["Day", "Week"].map((value) => (
    <PickerOption key={value} value={value}>
      {value}
    </PickerOption>
  ));
  render(
    <Picker label="View" variant="segmented" defaultValue="Week">
      {options}
    </Picker>,
  );
  await userEvent.keyboard("{Tab}{ArrowRight}");
  expect(screen.getByRole("radio", { checked: true, name: "Day" })).toHaveFocus();
});

test("a segmented picker whose value matches no option still has a tab stop", async () => {
  render(
    <Picker label="View" variant="segmented" value="">
      <PickerOption value="day">Day</PickerOption>
    </Picker>,
  );
  await userEvent.tab();
  expect(screen.getByRole("radio")).toHaveFocus();
});

test("EditButton toggles its screen's edit mode", async () => {
  const Mode = () => <p>{useEditMode().isEditing ? "Editing" : "Reading"}</p>;
  render(
    <NavigationStack>
      <Mode />
      <Toolbar>
        <EditButton />
      </Toolbar>
    </NavigationStack>,
  );
  await userEvent.click(button("Edit"));
  expect(screen.getByRole("paragraph")).toHaveTextContent("Editing");
  await userEvent.click(button("Done"));
  expect(screen.getByRole("paragraph")).toHaveTextContent("Reading");
});

test.each([
  [0.25, "25"],
  [7, "100"],
  [NaN, null],
  [undefined, null],
])("ProgressView reports %s as %s", (value, reported) => {
  render(<ProgressView label="Saving" value={value} />);
  expect(screen.getByRole("progressbar", { name: "Saving" }).getAttribute("aria-valuenow")).toBe(
    reported,
  );
});

test("a spinner has eight spokes, each fainter than the next", () => {
  render(<ProgressView />);
  const spokes = [...screen.getByRole("progressbar").querySelectorAll("path")];
  const eighths = spokes.map((spoke) => Number(spoke.getAttribute("opacity")) * 8);
  expect(eighths).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
});

describe("a shortcut", () => {
  test("presses a control in a closed menu, unless it is disabled", async () => {
    const [saved, printed] = [vi.fn(), vi.fn()];
    render(
      inToolbar(
        <Menu label="File">
          <Button shortcut="mod+s" onClick={saved}>
            Save
          </Button>
          <Button shortcut="mod+p" disabled onClick={printed}>
            Print
          </Button>
        </Menu>,
      ),
    );
    await userEvent.keyboard("s{Control>}sp{Shift>}S{/Shift}{/Control}");
    expect(saved).toHaveBeenCalledOnce();
    expect(printed).not.toHaveBeenCalled();
  });

  test("takes no plain key from a text field", async () => {
    const [plain, modified] = [vi.fn(), vi.fn()];
    render(
      inToolbar(
        <>
          <Button shortcut="n" onClick={plain}>
            New
          </Button>
          <Button shortcut="mod+n" onClick={modified}>
            Window
          </Button>
        </>,
      ),
    );
    await userEvent.keyboard("n");
    await userEvent.type(screen.getByRole("textbox"), "n{Control>}n{/Control}");
    expect(screen.getByRole("textbox")).toHaveValue("n");
    expect([plain, modified].map(({ mock }) => mock.calls.length)).toEqual([1, 1]);
  });

  test("leaves a plain key to a native control", async () => {
    const played = vi.fn();
    render(
      <>
        <input type="checkbox" />
        <Button shortcut="space" onClick={played}>
          Play
        </Button>
      </>,
    );
    await userEvent.keyboard("{Tab} ");
    expect(screen.getByRole("checkbox")).toBeChecked();
    expect(played).not.toHaveBeenCalled();
  });

  test("goes to the stack that has the focus", async () => {
    const [first, second] = [vi.fn(), vi.fn()];
    render(
      <>
        {[first, second].map((onClick, key) => (
          <div key={key}>
            {inToolbar(
              <Button shortcut="mod+s" onClick={onClick}>
                Save
              </Button>,
            )}
          </div>
        ))}
      </>,
    );
    await userEvent.type(screen.getAllByRole("textbox")[1]!, "{Control>}s{/Control}");
    expect([first, second].map(({ mock }) => mock.calls.length)).toEqual([0, 1]);
  });

  test("uses Command on Apple's devices, and shows in their notation", async () => {
    vi.spyOn(navigator, "platform", "get").mockReturnValue("MacIntel");
    const saved = vi.fn();
    render(
      inToolbar(
        <Menu label="File">
          <Button shortcut="mod+shift+s" onClick={saved}>
            Save
          </Button>
        </Menu>,
      ),
    );
    await userEvent.click(button("File"));
    expect(await screen.findByRole("menuitem", { name: "Save" })).toHaveTextContent("⇧⌘S");
    await userEvent.keyboard("{Meta>}{Shift>}S{/Shift}{/Meta}");
    expect(saved).toHaveBeenCalledOnce();
  });
});
