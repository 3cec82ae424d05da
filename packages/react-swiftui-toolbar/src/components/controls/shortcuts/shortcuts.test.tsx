import { fireEvent, render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import type { ReactNode } from "react";
import { describe, expect, test, vi } from "vitest";
import {
  Button,
  EditButton,
  Menu,
  NavigationStack,
  Toggle,
  Toolbar,
  ToolbarItem,
  ToolbarOverflowMenu,
} from "../../../index.js";

const inStack = (children: ReactNode) => <NavigationStack>{children}</NavigationStack>;
const inToolbar = (children: ReactNode) => inStack(<Toolbar>{children}</Toolbar>);
const press = (init: object) => fireEvent.keyDown(document.body, init);

const ctrl = { ctrlKey: true };
const alt = { altKey: true };
const shift = { shiftKey: true };
const altGr = { ...ctrl, ...alt, modifierAltGraph: true };

test.each([
  ["Russian", "к", "KeyR", {}, "r", "r"],
  ["Russian", "к", "KeyR", {}, "r к", "к"],
  ["Russian", "К", "KeyR", shift, "r shift+r", "shift+r"],
  ["Russian", "х", "BracketLeft", ctrl, "mod+[", "mod+["],
  ["Russian", "ы", "KeyS", { ...ctrl, ...alt }, "mod+alt+s", "mod+alt+s"],
  ["Hindi", "ी", "KeyR", {}, "r", "r"],
  ["Hebrew", "/", "KeyQ", { keyCode: 81 }, "q", "q"],
  ["Hebrew", "/", "KeyQ", { keyCode: 81 }, "q /", "/"],
  ["AZERTY", "a", "KeyQ", ctrl, "mod+q mod+a", "mod+a"],
  ["AZERTY", ",", "KeyM", ctrl, "mod+m", ""],
  ["AZERTY", "-", "Digit6", ctrl, "mod+6 mod+-", "mod+-"],
  ["AZERTY", "&", "Digit1", ctrl, "mod+1", "mod+1"],
  ["AZERTY", "1", "Digit1", shift, "1", "1"],
  ["AZERTY", "Dead", "BracketLeft", {}, "[", ""],
  ["Dvorak", ",", "KeyW", ctrl, "mod+w mod+,", "mod+,"],
  ["Dvorak", ";", "KeyZ", ctrl, "mod+z", ""],
  ["QWERTZ", "/", "Digit7", { ...ctrl, ...shift }, "mod+shift+7 mod+/", "mod+/"],
  ["QWERTZ", "ü", "BracketLeft", ctrl, "mod+[", ""],
  ["QWERTZ", "@", "KeyQ", altGr, "mod+alt+q @", "@"],
  ["Polish", "ś", "KeyS", { ...altGr, keyCode: 83 }, "mod+alt+s s", ""],
  ["US", "!", "Digit1", shift, "1 shift+1", "shift+1"],
  ["Mac US", "ß", "KeyS", alt, "s alt+s", "alt+s"],
  ["Mac US", "Dead", "KeyE", { ...alt, keyCode: 229 }, "alt+e", "alt+e"],
  ["Mac AZERTY", "æ", "KeyQ", { ...alt, keyCode: 65 }, "alt+q alt+a", "alt+a"],
  ["Mac QWERTZ", "[", "Digit5", alt, "alt+5 [", "["],
])("on %s, %s at %s with %j among '%s' runs '%s'", (layout, key, code, held, declared, meant) => {
  vi.spyOn(navigator, "platform", "get").mockReturnValue(/Mac/.test(layout) ? "MacIntel" : "Win32");
  const ran: string[] = [];
  render(
    declared.split(" ").map((shortcut) => (
      <Button key={shortcut} shortcut={shortcut} onClick={() => ran.push(shortcut)}>
        {shortcut}
      </Button>
    )),
  );
  press({ key, code, ...held });
  expect(ran.join()).toBe(meant);
});

test("a disabled control does not pass its key to another shortcut", () => {
  const onClick = vi.fn();
  render(
    <>
      <Button shortcut="ctrl+-" disabled />
      <Button shortcut="ctrl+6" onClick={onClick} />
    </>,
  );
  press({ key: "-", code: "Digit6", ...ctrl });
  expect(onClick).not.toHaveBeenCalled();
});

describe("a held key", () => {
  test.each([
    [
      "Toggle",
      1,
      (onClick: () => void) => <Toggle aria-label="Bold" shortcut="b" onClick={onClick} />,
    ],
    ["EditButton", 1, (onClick: () => void) => <EditButton shortcut="b" onClick={onClick} />],
    [
      "destructive Button",
      1,
      (onClick: () => void) => (
        <Button aria-label="Delete" buttonRole="destructive" shortcut="b" onClick={onClick} />
      ),
    ],
    [
      "Button",
      4,
      (onClick: () => void) => <Button aria-label="Run" shortcut="b" onClick={onClick} />,
    ],
  ])("presses a %s %i times", async (_, times, control) => {
    const onClick = vi.fn();
    render(inToolbar(control(onClick)));
    const reachedBrowser = [false, true, true, true].map((repeat) => press({ key: "b", repeat }));
    expect(onClick).toHaveBeenCalledTimes(times);
    expect(reachedBrowser).not.toContain(true);
  });

  test("does not go on to the control that takes over its shortcut", () => {
    const onClick = vi.fn();
    const { rerender } = render(<Button key="select" shortcut="s" />);
    press({ key: "s" });
    rerender(<Button key="done" shortcut="s" onClick={onClick} />);
    press({ key: "s", repeat: true });
    expect(onClick).not.toHaveBeenCalled();
  });
});

describe("a hidden control", () => {
  const places: Record<string, (control: ReactNode) => ReactNode> = {
    "a hidden toolbar": (control) => inStack(<Toolbar hidden>{control}</Toolbar>),
    "a hidden item": (control) => inToolbar(<ToolbarItem hidden>{control}</ToolbarItem>),
    "a hidden menu": (control) => inToolbar(<Menu hidden>{control}</Menu>),
    "a hidden element": (control) => inStack(<p hidden>{control}</p>),
    "an undisplayed stack": (control) => (
      <div style={{ display: "none" }}>{inToolbar(control)}</div>
    ),
  };

  test.each(Object.keys(places))("in %s leaves its key to a visible one", async (place) => {
    const [hidden, visible] = [vi.fn(), vi.fn()];
    render(places[place]!(<Button aria-label="Run" shortcut="r" onClick={hidden} />));
    render(<Button aria-label="Run" shortcut="r" onClick={visible} />);
    await userEvent.keyboard("r");
    expect([hidden.mock.calls.length, visible.mock.calls.length]).toEqual([0, 1]);
  });

  test("works when it is only in More, or in a submenu there", async () => {
    const onClick = vi.fn();
    render(
      inToolbar(
        <>
          <ToolbarItem placement="secondaryAction">
            <Button aria-label="Run" shortcut="a" onClick={onClick} />
          </ToolbarItem>
          <ToolbarOverflowMenu>
            <Menu label="File">
              <Button aria-label="Run" shortcut="b" onClick={onClick} />
              <Button aria-label="Run" shortcut="c" onClick={onClick} hidden />
            </Menu>
          </ToolbarOverflowMenu>
        </>,
      ),
    );
    expect(screen.getByRole("button", { name: "More" })).toBeVisible();
    await userEvent.keyboard("abc");
    expect(onClick).toHaveBeenCalledTimes(2);
  });
});
