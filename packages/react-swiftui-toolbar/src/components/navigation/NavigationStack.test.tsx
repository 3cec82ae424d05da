import { act, render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { StrictMode, useState } from "react";
import { renderToString } from "react-dom/server";
import { createMemoryRouter, Link, RouterProvider, useLocation, useNavigate } from "react-router";
import { expect, test, vi } from "vitest";
import {
  BackButton,
  Menu,
  NavigationLink,
  NavigationStack,
  NavigationTitle,
  Toolbar,
  useDismiss,
  useNavigation,
  type NavigationStackProps,
} from "../../index.js";
import { isEqual } from "./path/is-equal.js";

const press = (name: string) => userEvent.click(screen.getByRole("button", { name }));
const heading = () => screen.getByRole("heading").textContent;

function Page({ name }: { name: string }) {
  const { path, push, pop, popToRoot } = useNavigation<string>();
  const dismiss = useDismiss();
  return (
    <>
      <NavigationTitle>{name}</NavigationTitle>
      <input aria-label="Note" />
      <p role="status">{path.join("/")}</p>
      <NavigationLink value={`${name}+`}>Next</NavigationLink>
      <button onClick={() => (push("x"), push("y"))}>Push two</button>
      <button onClick={pop}>Pop</button>
      <button onClick={popToRoot}>Root</button>
      <button onClick={() => (dismiss(), dismiss())}>Dismiss twice</button>
    </>
  );
}

function Stack({ children, ...props }: NavigationStackProps<string>) {
  return (
    <StrictMode>
      <NavigationStack destination={(name) => <Page name={name} />} {...props}>
        {children ?? <Page name="Home" />}
      </NavigationStack>
    </StrictMode>
  );
}

test("a link pushes and Back pops, and the covered screen keeps its state", async () => {
  const logged = vi.spyOn(console, "error");
  const onPathChange = vi.fn();
  render(<Stack onPathChange={onPathChange} />);
  expect(screen.queryByRole("button", { name: "Back" })).toBeNull();
  await userEvent.type(screen.getByRole("textbox"), "kept");
  await press("Next");
  expect(heading()).toBe("Home+");
  expect(screen.getByText("Home")).not.toBeVisible();

  await press("Back");
  expect(screen.getByRole("textbox")).toHaveValue("kept");
  expect(screen.getByRole("button", { name: "Next" })).toHaveFocus();
  expect(screen.queryByText("Home+")).toBeNull();
  expect(onPathChange.mock.calls).toEqual([[["Home+"]], [[]]]);
  expect(logged).not.toHaveBeenCalled();
});

test("changes in one handler add up, and a screen is dismissed only once", async () => {
  const onPathChange = vi.fn();
  render(<Stack defaultPath={["a"]} onPathChange={onPathChange} />);
  await press("Push two");
  expect(screen.getByRole("status")).toHaveTextContent("a/x/y");
  await press("Dismiss twice");
  expect(heading()).toBe("x");
  await press("Pop");
  expect(heading()).toBe("a");
  await press("Push two");
  await press("Root");
  expect(heading()).toBe("Home");

  onPathChange.mockClear();
  await press("Pop");
  expect(onPathChange).not.toHaveBeenCalled();
});

test("a refused change is forgotten", async () => {
  const onPathChange = vi.fn();
  render(<Stack path={["a"]} onPathChange={onPathChange} />);
  await press("Next");
  await press("Next");
  expect(heading()).toBe("a");
  expect(onPathChange.mock.calls).toEqual([[["a", "a+"]], [["a", "a+"]]]);
});

test("rebuilt equal values keep their screens, and others get new ones", async () => {
  const stack = (...ids: number[]) => (
    <NavigationStack
      path={ids.map((id) => ({ id, tags: ["new"], at: new Date(0) }))}
      destination={({ id }) => <Page name={String(id)} />}
    />
  );
  const { rerender } = render(stack(1, 2));
  await userEvent.type(screen.getByRole("textbox"), "kept{Tab}");
  for (const ids of [[1, 2], [2], [2, 2], [2]]) rerender(stack(...ids));
  expect(screen.getByRole("textbox")).toHaveValue("kept");
  rerender(stack(3));
  expect(screen.getByRole("textbox")).toHaveValue("");
});

test("values that only look alike are not equal, and one that holds itself ends the comparison", () => {
  const loop = () => {
    const value: Record<string, unknown> = {};
    return Object.assign(value, { left: value, right: value });
  };
  expect(isEqual(loop(), loop())).toBe(false);
  expect(isEqual([], {})).toBe(false);
  expect(isEqual([undefined], [])).toBe(false);
  expect(isEqual(new Map([[1, 1]]), new Map([[2, 2]]))).toBe(false);
  expect(isEqual({ a: 1, b: NaN }, { b: NaN, a: 1 })).toBe(true);
});

test("a value with no destination warns once, and Back still works", async () => {
  const warned = vi.spyOn(console, "warn").mockImplementation(() => {});
  render(<Stack defaultPath={["lost"]} destination={() => null} />);
  await press("Back");
  expect(heading()).toBe("Home");
  expect(warned).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('"lost"'));
});

test("outside a stack, navigating and dismissing say what is wrong", async () => {
  const warned = vi.spyOn(console, "warn").mockImplementation(() => {});
  render(<Page name="Alone" />);
  await press("Next");
  await press("Dismiss twice");
  expect(warned.mock.calls.map(String)).toEqual([
    expect.stringContaining("outside any stack"),
    expect.stringContaining("nothing to dismiss"),
  ]);
});

test("a popped screen is not asked for again, since its data may be gone", () => {
  const stack = (names: Record<string, string>) => (
    <Stack path={Object.keys(names)} destination={(id) => names[id]!.toUpperCase()} />
  );
  const { rerender } = render(stack({ a: "note" }));
  rerender(stack({}));
  expect(heading()).toBe("Home");
});

test("a disabled link that is the app's own row runs no handler", async () => {
  const onClick = vi.fn();
  render(
    <NavigationStack onPathChange={onClick}>
      <NavigationLink asChild disabled value="Mail" onClick={onClick}>
        <a href="#mail" onClick={onClick}>
          Mail
        </a>
      </NavigationLink>
    </NavigationStack>,
  );
  await userEvent.click(screen.getByRole("link", { name: "Mail" }));
  expect(onClick).not.toHaveBeenCalled();
});

test("a link works in a menu, and as the app's own row or anchor", async () => {
  const onPathChange = vi.fn();
  render(
    <Stack path={[]} onPathChange={onPathChange}>
      <NavigationLink value="row" asChild>
        <a href="#row" className="row">
          Row
        </a>
      </NavigationLink>
      <NavigationLink value="off" asChild disabled>
        <a href="#off">Off</a>
      </NavigationLink>
      <NavigationLink value="kept" onClick={(event) => event.preventDefault()}>
        Prevented
      </NavigationLink>
      <Toolbar>
        <Menu label="Go">
          <NavigationLink value="menu">Archive</NavigationLink>
        </Menu>
      </Toolbar>
    </Stack>,
  );
  const row = screen.getByRole("link", { name: "Row" });
  expect(row.className).toBe("row");
  await userEvent.click(row);
  await userEvent.click(screen.getByRole("link", { name: "Off" }));
  await press("Prevented");
  expect(location.hash).toBe("");

  const user = userEvent.setup();
  await user.keyboard("{Control>}");
  await user.click(row);
  await press("Go");
  await userEvent.click(await screen.findByRole("menuitem", { name: "Archive" }));
  expect(onPathChange.mock.calls).toEqual([[["row"]], [["menu"]]]);
});

test("`removing` takes Back away, and a BackButton takes its place", async () => {
  const onClick = vi.fn();
  const stack = (content: React.ReactNode) => (
    <Stack defaultPath={["a"]} destination={() => content} labels={{ back: "Zurück" }} />
  );
  const { rerender } = render(stack(<Toolbar removing="back" />));
  expect(screen.queryByRole("button")).toBeNull();

  rerender(stack(<BackButton onClick={onClick} />));
  await press("Zurück");
  expect(onClick).toHaveBeenCalledOnce();
  expect(screen.queryByRole("heading")).toBeNull();

  rerender(stack(<BackButton />));
  await press("Zurück");
  expect(heading()).toBe("Home");
});

test("React Router controls the path in both directions", async () => {
  function Routed() {
    const navigate = useNavigate();
    const path = useLocation().pathname.split("/").filter(Boolean);
    return <Stack path={path} onPathChange={(next) => void navigate(`/${next.join("/")}`)} />;
  }
  const router = createMemoryRouter([{ path: "*", element: <Routed /> }], {
    initialEntries: ["/a"],
  });
  render(<RouterProvider router={router} />);
  await userEvent.type(screen.getByRole("textbox"), "kept");
  await press("Next");
  expect([heading(), router.state.location.pathname]).toEqual(["a+", "/a/a+"]);
  await act(() => router.navigate(-1));
  expect(screen.getByRole("textbox")).toHaveValue("kept");
  await press("Back");
  expect([heading(), router.state.location.pathname]).toEqual(["Home", "/"]);
});

test("a BackButton can be a router's link", async () => {
  const page = (
    <NavigationStack>
      <BackButton asChild>
        <Link to="/" />
      </BackButton>
    </NavigationStack>
  );
  const router = createMemoryRouter([{ path: "*", element: page }], { initialEntries: ["/a"] });
  render(<RouterProvider router={router} />);
  await userEvent.click(screen.getByRole("link", { name: "Back" }));
  expect(router.state.location.pathname).toBe("/");
});

test("a push renders no covered screen", async () => {
  const rendered = vi.fn();
  function Counted({ name }: { name: string }) {
    rendered(name);
    return <NavigationLink value={`${name}+`}>Next</NavigationLink>;
  }
  render(
    <NavigationStack defaultPath={["a"]} destination={(name) => <Counted name={name} />}>
      <Counted name="Home" />
    </NavigationStack>,
  );
  rendered.mockClear();
  await press("Next");
  expect(rendered.mock.calls).toEqual([["a+"]]);
});

test("a pushed screen sees its owner's current state", async () => {
  function Owner() {
    const [count, setCount] = useState(0);
    const counter = <button onClick={() => setCount(count + 1)}>{`Count ${count}`}</button>;
    return <Stack defaultPath={["a"]} destination={() => counter} />;
  }
  render(<Owner />);
  await press("Count 0");
  expect(screen.getByRole("button", { name: "Count 1" })).toBeVisible();
});

test("the server renders the whole path, with only its last screen showing", () => {
  const container = document.body.appendChild(document.createElement("div"));
  container.innerHTML = renderToString(<Stack defaultPath={["a", "b"]} history />);
  expect(screen.getAllByRole("heading", { hidden: true })).toHaveLength(3);
  expect(heading()).toBe("b");
  container.remove();
});
