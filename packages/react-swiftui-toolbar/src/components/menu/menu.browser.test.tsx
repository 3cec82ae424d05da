import { StrictMode, useState, type ReactNode } from "react";
import { describe, expect, test, vi } from "vitest";
import { page, userEvent } from "vitest/browser";
import { button, DOT, menuRow, nameOf, rectOf, rowNames } from "../../../../../testing/bars.tsx";
import { animationsDone, render } from "../../../../../testing/render.tsx";
import { centerOf, tap, touchAt } from "../../../../../testing/touch.ts";
import {
  Button,
  Divider,
  Link,
  Menu,
  NavigationStack,
  Picker,
  PickerOption,
  Section,
  Toggle,
  Toolbar,
  ToolbarItem,
  type NavigationStackProps,
} from "../../index.js";

const app = (children: ReactNode, props?: NavigationStackProps) => (
  <StrictMode>
    <NavigationStack {...props}>
      <Toolbar>{children}</Toolbar>
    </NavigationStack>
  </StrictMode>
);
const menu = page.getByRole("menu");
const focused = () => nameOf(document.activeElement);

test("More carries each control's kind, role, badge, shortcut and state", async () => {
  render(
    app(
      <ToolbarItem placement="secondaryAction">
        <Button buttonRole="destructive" icon={DOT} badge={3} shortcut="ctrl+shift+d">
          Delete
        </Button>
        <Button disabled>Paste</Button>
        <Toggle>Notify</Toggle>
        <Link href="#help">Help</Link>
        <Picker label="Sort" defaultValue="date">
          <PickerOption value="date">Date</PickerOption>
          <PickerOption value="name">Name</PickerOption>
        </Picker>
      </ToolbarItem>,
    ),
  );
  await button("More").click();
  await expect.element(menuRow("Delete")).toHaveTextContent(/^Delete3(Ctrl\+Shift\+|⌃⇧)D$/);
  expect(menuRow("Delete").element()).toHaveStyle({ color: "rgb(215, 0, 21)" });
  expect(menuRow("Delete").element().querySelector("circle")).toBeVisible();
  expect(menuRow("Paste").element()).toHaveAttribute("aria-disabled", "true");
  expect((menuRow("Help").element() as HTMLAnchorElement).hash).toBe("#help");

  await page.getByRole("menuitemcheckbox", { name: "Notify", checked: false }).click();
  await button("More").click();
  await expect.element(page.getByRole("menuitemcheckbox", { name: "Notify" })).toBeChecked();
  await page
    .getByRole("group", { name: "Sort" })
    .getByRole("menuitemradio", { name: "Name" })
    .click();
  await button("More").click();
  await expect
    .element(page.getByRole("menuitemradio", { checked: true }))
    .toHaveTextContent("Name");
});

describe("a menu", () => {
  const options = (onRename = () => {}) => (
    <Menu label="Options">
      <Divider />
      <Section title="File">
        <Button onClick={onRename}>Rename</Button>
      </Section>
      <Divider />
      <Menu label="Move">
        <Button>Inbox</Button>
      </Menu>
      <Divider />
    </Menu>
  );

  test("works by keyboard, and gives the focus back", async () => {
    const renamed = vi.fn();
    render(app(options(renamed)));
    button("Options").element().focus();
    await userEvent.keyboard("{Enter}");
    await expect.poll(focused).toBe("Rename");
    expect(page.getByRole("separator").elements()).toHaveLength(1);
    await userEvent.keyboard("{ArrowDown}");
    await expect.poll(focused).toBe("Move");
    await userEvent.keyboard("{ArrowRight}");
    await expect.poll(focused).toBe("Inbox");
    await userEvent.keyboard("{Escape}");
    await expect.poll(focused).toBe("Options");

    await userEvent.keyboard("{ArrowDown}");
    await expect.poll(focused).toBe("Rename");
    await userEvent.keyboard("{Enter}");
    expect(renamed).toHaveBeenCalledOnce();
    expect(focused()).toBe("Options");
  });

  test.each(["ltr", "rtl"] as const)("keeps its submenu on a phone's screen (%s)", async (dir) => {
    render(app(options(), { dir }));
    await tap(button("Options").element());
    await expect.element(menu).toHaveAttribute("dir", dir);
    await animationsDone();
    await tap(menuRow("Move").element());
    await expect.element(menuRow("Inbox")).toBeVisible();
    await animationsDone();
    expect(rectOf(menuRow("Inbox")).left).toBeGreaterThan(0);
    expect(rectOf(menuRow("Inbox")).right).toBeLessThan(390);
  });

  test("swallows the tap that closes it, and then the page takes clicks", async () => {
    const pressed = vi.fn();
    render(
      <NavigationStack>
        <button style={{ marginTop: 400 }} onClick={pressed}>
          Page
        </button>
        <Toolbar>{options()}</Toolbar>
      </NavigationStack>,
    );
    await button("Options").click();
    await expect.element(menu).toBeVisible();
    await tap(button("Page").element());
    await expect.element(menu).not.toBeInTheDocument();
    expect(pressed).not.toHaveBeenCalled();
    await button("Page").click();
    expect(pressed).toHaveBeenCalledOnce();
  });

  test("does not open for a finger that lands on it in order to scroll", async () => {
    render(
      <NavigationStack>
        <div style={{ padding: "400px 0 2000px" }}>{options()}</div>
      </NavigationStack>,
    );
    const start = centerOf(button("Options").element());
    const finger = await touchAt(start);
    await finger.moveTo({ ...start, y: start.y - 150 });
    await finger.lift(200);
    expect(document.querySelector("[data-screen-content]")!.scrollTop).toBeGreaterThan(0);
    expect(button("Options").element()).toHaveAttribute("aria-expanded", "false");
  });

  test("ignores an Escape that belongs to an input method", async () => {
    render(app(options()));
    await button("Options").click();
    await expect.element(menu).toHaveFocus();
    menu.element().dispatchEvent(
      new KeyboardEvent("keydown", {
        key: "Escape",
        isComposing: true,
        bubbles: true,
        cancelable: true,
      }),
    );
    await animationsDone();
    expect(rowNames()).toEqual(["Rename", "Move"]);
  });

  test("reports each change once, and a row's click reaches its owner once", async () => {
    const changed = vi.fn();
    const bubbled = vi.fn();
    function Controlled() {
      const [isOpen, setOpen] = useState(false);
      return (
        <Menu label="Options" open={isOpen} onOpenChange={(next) => (changed(next), setOpen(next))}>
          <span onClick={bubbled}>
            <Button>Rename</Button>
          </span>
        </Menu>
      );
    }
    render(app(<Controlled />));
    await button("Options").click();
    await menuRow("Rename").click();
    await expect.element(menu).not.toBeInTheDocument();
    expect(changed.mock.calls).toEqual([[true], [false]]);
    expect(bubbled).toHaveBeenCalledOnce();
  });

  test("with a primary action acts on a tap and opens on a long press", async () => {
    const acted = vi.fn();
    render(
      app(
        <Menu label="Add" onPrimaryAction={acted}>
          <Button>Folder</Button>
        </Menu>,
      ),
    );
    await button("Add").click();
    expect(acted).toHaveBeenCalledOnce();
    expect(menu.query()).toBeNull();
    const finger = await touchAt(centerOf(button("Add").element()));
    await expect.element(menuRow("Folder")).toBeVisible();
    await finger.lift();
    await animationsDone();
    expect(rowNames()).toEqual(["Folder"]);
    expect(acted).toHaveBeenCalledOnce();
  });

  test("stays inside its portal container, with the stack's theme", async () => {
    await page.viewport(900, 600);
    function Framed() {
      const [frame, setFrame] = useState<HTMLElement | null>(null);
      const style = { "--toolbar-text": "rgb(1, 2, 3)" } as object;
      return (
        <div ref={setFrame} style={{ margin: 100, width: 320, height: 300 }}>
          {app(options(), { portalContainer: frame, style })}
        </div>
      );
    }
    const { container } = render(<Framed />);
    await button("Options").click();
    await expect.element(menuRow("Rename")).toHaveStyle({ color: "rgb(1, 2, 3)" });
    await animationsDone();
    expect(container.contains(menu.element())).toBe(true);
    expect(rectOf(menu).left).toBeGreaterThan(100);
    expect(rectOf(menu).right).toBeLessThan(420);
  });
});
