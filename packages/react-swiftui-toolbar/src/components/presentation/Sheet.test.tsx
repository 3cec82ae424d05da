import { act, fireEvent, render, screen, within } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { createRef, StrictMode, useState } from "react";
import { renderToString } from "react-dom/server";
import { beforeAll, describe, expect, test, vi } from "vitest";
import {
  Button,
  FullScreenCover,
  NavigationLink,
  NavigationStack,
  NavigationTitle,
  Popover,
  preloadOverlays,
  Sheet,
  Toolbar,
  useDismiss,
} from "../../index.js";

function Content() {
  return (
    <>
      <NavigationTitle>Settings</NavigationTitle>
      <Toolbar>
        <Button onClick={useDismiss()}>Done</Button>
      </Toolbar>
    </>
  );
}

function App({ as: Presentation = Sheet, platform = "iphone", children = <Content />, ...props }) {
  const [open, setOpen] = useState(false);
  return (
    <StrictMode>
      <NavigationStack platform={platform}>
        <Toolbar>
          <Button onClick={() => setOpen(true)}>Open</Button>
        </Toolbar>
        <Presentation open={open} onOpenChange={setOpen} {...props}>
          {children}
        </Presentation>
      </NavigationStack>
    </StrictMode>
  );
}

const button = (name) => screen.getByRole("button", { name });
const press = (name) => userEvent.click(button(name));

test("a press that comes before the code has loaded is honoured", async () => {
  render(<App defaultOpen open={undefined} />);
  expect(screen.queryByRole("dialog")).toBeNull();
  expect(await screen.findByRole("dialog", { name: "Settings" })).toBeVisible();
});

describe("with its code loaded", () => {
  beforeAll(preloadOverlays);

  test.each([
    ["a sheet", Sheet, "iphone"],
    ["a sheet on mac", Sheet, "mac"],
    ["a cover", FullScreenCover, "iphone"],
    ["a popover on iphone", Popover, "iphone"],
    ["a popover on ipad", Popover, "ipad"],
  ])("%s opens within the press, and closes from inside", async (_, as, platform) => {
    const error = vi.spyOn(console, "error");
    const onDismiss = vi.fn();
    render(<App as={as} platform={platform} onDismiss={onDismiss} />);
    await press("Open");
    expect(screen.getByRole("dialog", { name: "Settings" })).toHaveFocus();
    expect(screen.queryByRole("button", { name: "Open" })).toBeNull();
    expect(onDismiss).not.toHaveBeenCalled();

    await press("Done");
    expect(screen.queryByRole("dialog", { hidden: true })).toBeNull();
    expect(button("Open")).toHaveFocus();
    expect(onDismiss).toHaveBeenCalledOnce();
    expect(error).not.toHaveBeenCalled();
  });

  test("onDismiss is called once for each closing, and for unmounting only while open", async () => {
    const onDismiss = vi.fn();
    const first = render(<App onDismiss={onDismiss} />);
    await press("Open");
    await userEvent.keyboard("{Escape}");
    first.unmount();
    expect(onDismiss).toHaveBeenCalledTimes(1);

    const second = render(<App onDismiss={onDismiss} />);
    await press("Open");
    second.unmount();
    expect(onDismiss).toHaveBeenCalledTimes(2);
  });

  test("an item drives it, and zero is an item", async () => {
    const onItemChange = vi.fn();
    const sheet = (item) => (
      <Sheet item={item} onItemChange={onItemChange}>
        {(number) => <p>Page {number}</p>}
      </Sheet>
    );
    const { rerender } = render(sheet(undefined));
    expect(screen.queryByRole("dialog")).toBeNull();
    rerender(sheet(0));
    expect(screen.getByRole("dialog")).toHaveTextContent("Page 0");
    await userEvent.keyboard("{Escape}");
    expect(onItemChange).toHaveBeenCalledExactlyOnceWith(null);
    rerender(sheet(undefined));
    expect(screen.queryByRole("dialog")).toBeNull();
  });

  test("the frontmost title of a stack inside names it", async () => {
    render(
      <App>
        <NavigationStack destination={(name) => <NavigationTitle>{name}</NavigationTitle>}>
          <NavigationTitle>Settings</NavigationTitle>
          <NavigationLink value="Privacy">Go</NavigationLink>
        </NavigationStack>
      </App>,
    );
    await press("Open");
    await userEvent.click(within(screen.getByRole("dialog", { name: "Settings" })).getByText("Go"));
    expect(screen.getByRole("dialog", { name: "Privacy" })).toBeVisible();
    await press("Back");
    expect(screen.getByRole("dialog", { name: "Settings" })).toBeVisible();
  });

  test("its element takes a ref, a class and a name of the app's", async () => {
    const ref = createRef();
    render(<App ref={ref} className="mine" aria-label="Mine" />);
    await press("Open");
    expect(screen.getByRole("dialog", { name: "Mine" })).toBe(ref.current);
    expect(ref.current).toHaveClass("mine");
  });

  test("its events reach the window, but not the handlers of what it is declared in", async () => {
    const outer = vi.fn();
    const onWindow = vi.fn();
    const onSubmit = vi.fn((event) => event.preventDefault());
    render(
      <div onClick={outer} onKeyDown={outer} onSubmit={outer} onChange={outer} onFocus={outer}>
        <Sheet defaultOpen>
          <form onSubmit={onSubmit}>
            <input aria-label="Name" />
          </form>
        </Sheet>
      </div>,
    );
    window.addEventListener("keydown", onWindow, { once: true });
    await userEvent.type(screen.getByRole("textbox"), "a{Enter}");
    expect(onSubmit).toHaveBeenCalledOnce();
    expect(onWindow).toHaveBeenCalledOnce();
    expect(outer).not.toHaveBeenCalled();
  });

  test("Escape is left to what takes it, and presses a control that has it as a shortcut", async () => {
    const onClick = vi.fn();
    render(
      <App>
        <input data-takes-escape="" autoFocus />
        <Button shortcut="escape" onClick={onClick}>
          Discard
        </Button>
      </App>,
    );
    await press("Open");
    await userEvent.keyboard("{Escape}");
    expect(onClick).not.toHaveBeenCalled();
    await userEvent.keyboard("{Tab}{Escape}");
    expect(onClick).toHaveBeenCalledOnce();
    expect(screen.getByRole("dialog")).toBeVisible();
  });

  test("closing a sheet closes the one over it", async () => {
    const onDismiss = vi.fn();
    const sheets = (open) => (
      <Sheet open={open}>
        <Sheet defaultOpen onDismiss={onDismiss} aria-label="Inner" />
      </Sheet>
    );
    const { rerender, container } = render(sheets(true));
    expect(screen.getByRole("dialog")).toHaveAccessibleName("Inner");
    rerender(sheets(false));
    expect(screen.queryByRole("dialog", { hidden: true })).toBeNull();
    expect(onDismiss).toHaveBeenCalledOnce();
    expect(container).not.toHaveAttribute("inert");
  });

  test("the grabber steps through the detents", async () => {
    const onDetentChange = vi.fn();
    render(<App detents={[{ height: 200 }, "large", "medium"]} onDetentChange={onDetentChange} />);
    await press("Open");
    await press("Resize sheet");
    await userEvent.keyboard("{ArrowUp}{ArrowUp}{Home}{ArrowDown}");
    expect(onDetentChange.mock.calls.flat()).toEqual(["medium", "large", { height: 200 }]);
  });

  test.each([
    [{ detents: [] }, /empty detents/],
    [{ detents: [{ fraction: 3 }] }, /"fraction":3.*out of range/],
    [{ detents: [{ height: -1 }] }, /"height":-1.*out of range/],
    [{ detents: ["huge"] }, /"huge".*out of range/],
    [{ detent: "medium" }, /not among its detents/],
    [{ zoomFrom: "nothing" }, /transitionSource="nothing"/],
  ])("%j warns once and stays usable", async (props, message) => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    render(<App {...props} />);
    await press("Open");
    expect(parseFloat(screen.getByRole("dialog").style.height)).toBeGreaterThan(70);
    await press("Done");
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(message));
  });

  test("an open sheet is left out on the server, and shows after hydration", async () => {
    const error = vi.spyOn(console, "error");
    const app = <App open />;
    const container = document.body.appendChild(document.createElement("div"));
    container.innerHTML = renderToString(app);
    expect(container).not.toHaveTextContent("Settings");
    await act(async () => render(app, { container, hydrate: true }));
    expect(screen.getByRole("dialog", { name: "Settings" })).toBeVisible();
    expect(error).not.toHaveBeenCalled();
  });
});

test.each([
  ["onInvalid", "invalid"],
  ["onDragEnter", "dragEnter"],
  ["onDragLeave", "dragLeave"],
  ["onDragEnd", "dragEnd"],
  ["onKeyPress", "keyPress"],
  ["onCompositionEnd", "compositionEnd"],
] as const)("%s around a sheet does not hear from inside it", async (handler, type) => {
  const [outer, inner] = [vi.fn(), vi.fn()];
  render(
    <form {...{ [handler]: outer }}>
      <Sheet open>
        <input aria-label="Name" {...{ [handler]: inner }} />
      </Sheet>
    </form>,
  );
  fireEvent[type](await screen.findByRole("textbox", { name: "Name" }), { charCode: 65 });
  expect([inner.mock.calls.length, outer.mock.calls.length]).toEqual([1, 0]);
});
