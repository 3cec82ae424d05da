import { fireEvent, render, screen, within } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { memo, Profiler, StrictMode, useState } from "react";
import { renderToString } from "react-dom/server";
import { expect, test, vi } from "vitest";
import {
  Button,
  ContentUnavailableView,
  EditButton,
  Link,
  List,
  ListRow,
  Menu,
  NavigationLink,
  NavigationSplitView,
  NavigationStack,
  Refreshable,
  Section,
  Toggle,
  Toolbar,
  ToolbarItem,
  useEditMode,
  type ListProps,
  type Platform,
} from "../../index.js";

const NAMES = ["Ann", "Bob", "Cat", "Dan", "Eve"];
const button = (name: string) => screen.getByRole("button", { name });
const checkbox = (name: string) => screen.getByRole("checkbox", { name });
const titles = () => screen.getAllByRole("listitem").map((row) => row.textContent.slice(0, 3));
const checked = () =>
  screen.queryAllByRole("checkbox", { checked: true }).map((row) => row.textContent);

function Inbox() {
  const [names, setNames] = useState(NAMES);
  const [selection, setSelection] = useState<string[]>([]);
  const { isEditing } = useEditMode();
  const deleteSelected = () => {
    setNames(names.filter((name) => !selection.includes(name)));
    setSelection([]);
  };
  return (
    <>
      <Toolbar>
        <EditButton />
        <ToolbarItem placement="status">{`${selection.length} Selected`}</ToolbarItem>
        {isEditing && (
          <ToolbarItem placement="bottomBar">
            <Button disabled={!selection.length} onClick={deleteSelected}>
              Trash
            </Button>
          </ToolbarItem>
        )}
      </Toolbar>
      <List
        selection={selection}
        onSelectionChange={setSelection}
        onDelete={(value) => setNames(names.filter((name) => name !== value))}
      >
        {names.map((name) => (
          <NavigationLink key={name} value={name} asChild>
            <ListRow value={name}>{name}</ListRow>
          </NavigationLink>
        ))}
      </List>
    </>
  );
}

function renderInbox(platform: Platform) {
  const onPathChange = vi.fn();
  render(
    <StrictMode>
      <NavigationStack
        platform={platform}
        path={[]}
        onPathChange={onPathChange}
        destination={() => null}
      >
        <Inbox />
      </NavigationStack>
    </StrictMode>,
  );
  return onPathChange;
}

function Albums(props: ListProps) {
  const [names, setNames] = useState(NAMES);
  const without = (value: string) => names.filter((name) => name !== value);
  return (
    <NavigationStack>
      <Toolbar>
        <EditButton />
      </Toolbar>
      <List
        onDelete={(value) => setNames(without(value))}
        onMove={(value, toIndex) => setNames(without(value).toSpliced(toIndex, 0, value))}
        {...props}
      >
        {names.map((name) => (
          <ListRow key={name} value={name}>
            {name}
          </ListRow>
        ))}
      </List>
    </NavigationStack>
  );
}

test("selection and the edit mode drive a toolbar", async () => {
  const onPathChange = renderInbox("iphone");
  await userEvent.click(button("Ann"));
  expect(onPathChange.mock.calls).toEqual([[["Ann"]]]);
  expect(screen.getByText("0 Selected")).toBeVisible();

  await userEvent.click(button("Edit"));
  expect(button("Trash")).toBeDisabled();
  await userEvent.click(checkbox("Bob"));
  await userEvent.click(checkbox("Dan"));
  expect(screen.getByText("2 Selected")).toBeVisible();
  await userEvent.click(button("Trash"));
  expect(titles()).toEqual(["Ann", "Cat", "Eve"]);
  expect(onPathChange).toHaveBeenCalledOnce();

  await userEvent.click(checkbox("Ann"));
  await userEvent.click(button("Done"));
  expect(screen.getByText("0 Selected")).toBeVisible();
});

test("Shift extends a selection, by arrow keys and by a click", async () => {
  renderInbox("iphone");
  const user = userEvent.setup();
  await user.click(button("Edit"));
  await user.click(checkbox("Eve"));
  await user.keyboard("{Home}{ArrowDown} {Shift>}{ArrowDown}{ArrowDown}");
  expect(checked()).toEqual(["Bob", "Cat", "Dan", "Eve"]);
  await user.keyboard("{ArrowUp}{ArrowUp}{ArrowUp}");
  expect(checked()).toEqual(["Ann", "Bob", "Eve"]);
  await user.click(checkbox("Cat"));
  expect(checked()).toEqual(["Bob", "Cat", "Eve"]);

  await user.keyboard("{/Shift}{Delete}");
  expect(titles()).toEqual(["Ann", "Dan"]);
  expect(screen.getByText("0 Selected")).toBeVisible();
  expect(checkbox("Dan")).toHaveFocus();
  await user.keyboard("{Control>}a{/Control}");
  expect(checked()).toEqual(["Ann", "Dan"]);
});

test("on a wide screen a press selects a row, and Tab stops at one row", async () => {
  const onPathChange = renderInbox("ipad");
  const user = userEvent.setup();
  const current = () =>
    screen.getAllByRole("button", { current: true }).map((row) => row.textContent);
  await user.click(button("Bob"));
  await user.keyboard("{ArrowDown}{Meta>}");
  await user.click(button("Eve"));
  expect(current()).toEqual(["Cat", "Eve"]);
  expect(onPathChange).toHaveBeenCalledOnce();
  expect(NAMES.filter((name) => button(name).tabIndex === 0)).toEqual(["Eve"]);
});

test.each([
  ["ipad", true],
  ["iphone", false],
] as const)("on %s, a split view's selected link is highlighted: %s", (platform, isHighlighted) => {
  const links = (
    <List defaultSelection={["Ann"]}>
      <NavigationLink asChild>
        <ListRow value="Ann">Ann</ListRow>
      </NavigationLink>
    </List>
  );
  render(<NavigationSplitView platform={platform} sidebar={links} detail={null} />);
  expect(screen.getByRole("listitem").hasAttribute("data-selected")).toBe(isHighlighted);
});

test("a change of selection renders only the rows that it affects", async () => {
  const rendered = new Set<string>();
  const Row = memo(({ name }: { name: string }) => (
    <Profiler id={name} onRender={(id) => rendered.add(id)}>
      <ListRow value={name}>{name}</ListRow>
    </Profiler>
  ));
  const rows = NAMES.map((name) => <Row key={name} name={name} />);
  render(<List defaultSelection={["Bob"]}>{rows}</List>);
  rendered.clear();
  await userEvent.click(button("Dan"));
  expect(button("Dan")).toHaveAttribute("aria-pressed", "true");
  expect([...rendered].sort()).toEqual(["Bob", "Dan"]);
});

test("Tab never stops at a hidden row, or in a hidden section", async () => {
  function Rows() {
    const [step, setStep] = useState(0);
    return (
      <>
        <Button onClick={() => setStep(step + 1)}>Hide</Button>
        <ListRow value="Ann" hidden>
          Ann
        </ListRow>
        <ListRow value="Bob" hidden={step > 0}>
          Bob
        </ListRow>
        <Section hidden={step > 1}>
          <ListRow value="Cat">Cat</ListRow>
        </Section>
        <ListRow value="Dan">Dan</ListRow>
      </>
    );
  }
  render(
    <List defaultSelection={["Ann"]}>
      <Rows />
    </List>,
  );
  button("Hide").focus();
  for (const name of ["Bob", "Cat", "Dan"]) {
    await userEvent.tab();
    expect(button(name)).toHaveFocus();
    await userEvent.click(button("Hide"));
  }
});

test("rows are deleted and moved without a gesture", async () => {
  render(<Albums />);
  await userEvent.click(screen.getByRole("button", { name: "Actions", description: "Ann" }));
  expect(await screen.findByRole("menuitem", { name: "Move Up" })).toHaveAttribute(
    "aria-disabled",
    "true",
  );
  await userEvent.click(screen.getByRole("menuitem", { name: "Move Down" }));
  await expect.poll(titles).toEqual(["Bob", "Ann", "Cat", "Dan", "Eve"]);
  await screen.findByText("Ann moved to position 2 of 5.");

  await userEvent.click(screen.getByRole("button", { name: "Actions", description: "Cat" }));
  await userEvent.click(await screen.findByRole("menuitem", { name: "Delete" }));
  await expect.poll(titles).toEqual(["Bob", "Ann", "Dan", "Eve"]);
  expect(screen.getByRole("button", { name: "Actions", description: "Dan" })).toHaveFocus();

  await userEvent.click(button("Edit"));
  await userEvent.click(button("Delete Dan"));
  expect(button("Delete Eve")).toHaveFocus();
  await userEvent.keyboard("{Tab}{ArrowUp}{ArrowUp}{ArrowUp}");
  expect(titles()).toEqual(["Eve", "Bob", "Ann"]);
  expect(button("Reorder Eve")).toHaveFocus();
});

test("a move counts within the row's section", async () => {
  const onMove = vi.fn();
  const rows = (names: string[]) =>
    names.map((name) => (
      <ListRow key={name} value={name} href="#">
        {name}
      </ListRow>
    ));
  render(
    <List onMove={onMove}>
      <Section title="Pinned">{rows(["Ann", "Bob"])}</Section>
      <Section title="Others">
        <Button>Add</Button>
        {rows(["Cat", "Dan"])}
      </Section>
    </List>,
  );
  screen.getByRole("link", { name: "Cat" }).focus();
  await userEvent.keyboard("{Alt>}{ArrowUp}{ArrowDown}{/Alt}");
  expect(onMove.mock.calls).toEqual([["Cat", 1]]);
});

test("controls are rows, but not those inside a row, a menu or an empty state", async () => {
  const onClick = vi.fn((event) => event.preventDefault());
  render(
    <List aria-label="Settings">
      <Toggle>Sound</Toggle>
      <Link href="#help">Help</Link>
      <Menu label="More">
        <Section>
          <Button>Hidden</Button>
        </Section>
      </Menu>
      <ListRow badge={<Button>Get</Button>}>App</ListRow>
      <ListRow asChild subtitle="All of them">
        <a href="/albums" onClick={onClick}>
          Albums
        </a>
      </ListRow>
      <ListRow disabled onClick={onClick}>
        Off
      </ListRow>
      <ContentUnavailableView title="Nothing Else">
        <Button>Retry</Button>
      </ContentUnavailableView>
    </List>,
  );
  const list = screen.getByRole("list", { name: "Settings" });
  expect(within(list).getAllByRole("listitem", { hidden: true })).toEqual([...list.children]);
  await userEvent.click(screen.getByRole("link", { name: "Albums All of them" }));
  await userEvent.click(button("Off"));
  expect(onClick).toHaveBeenCalledOnce();
});

test("the server renders the selection, and no swipe action", () => {
  const html = renderToString(
    <List defaultSelection={[0]}>
      <Refreshable onRefresh={() => {}} />
      <ListRow value={0} swipeActions={<Button>Archive</Button>}>
        Ann
      </ListRow>
    </List>,
  );
  expect(html).toContain('aria-pressed="true"');
  expect(html).not.toContain("Archive");
});

test("the Refresh button refreshes once at a time", async () => {
  let finish = () => {};
  const onRefresh = vi.fn(() => new Promise<void>((resolve) => (finish = resolve)));
  render(
    <NavigationStack>
      <Refreshable onRefresh={onRefresh} />
    </NavigationStack>,
  );
  await userEvent.click(button("Refresh"));
  await userEvent.click(button("Refresh"));
  expect(onRefresh).toHaveBeenCalledOnce();
  expect(screen.getByRole("progressbar", { name: "Refreshing" })).toBeInTheDocument();
  finish();
  await screen.findByText("Refreshed");
  expect(screen.queryByRole("progressbar")).toBeNull();
});

test("the arrow keys reach a row that is only a link, and pass one with nothing to focus", async () => {
  render(
    <List onDelete={() => {}}>
      <ListRow value="Ann">Ann</ListRow>
      <ListRow value="Bob" swipeActions={null}>
        Bob
      </ListRow>
      <ListRow href="#cat">Cat</ListRow>
      <ListRow value="Dan">Dan</ListRow>
    </List>,
  );
  await userEvent.keyboard("{Tab}{ArrowDown}");
  expect(screen.getByRole("link", { name: "Cat" })).toHaveFocus();
  await userEvent.keyboard("{ArrowDown}");
  expect(screen.getByRole("button", { name: "Actions", description: "Dan" })).toHaveFocus();
});

test.each(["A", "ф"])("Control with the A key selects all when that key types %s", async (key) => {
  renderInbox("iphone");
  await userEvent.click(button("Edit"));
  await userEvent.click(checkbox("Bob"));
  fireEvent.keyDown(checkbox("Bob"), { key, code: "KeyA", ctrlKey: true });
  expect(screen.getByText("5 Selected")).toBeVisible();
});

test("a row's open menu follows its swipe actions", async () => {
  const ui = (actions: string[]) => (
    <List>
      <ListRow
        swipeActions={actions.map((name) => (
          <Button key={name}>{name}</Button>
        ))}
      >
        Ann
      </ListRow>
    </List>
  );
  const rows = () => screen.queryAllByRole("menuitem").map((row) => row.textContent);
  const { rerender } = render(ui(["Flag", "Pin"]));
  await userEvent.click(button("Actions"));
  await expect.poll(rows).toEqual(["Flag", "Pin"]);
  rerender(ui(["Flag", "Archive"]));
  await expect.poll(rows).toEqual(["Flag", "Archive"]);
});
