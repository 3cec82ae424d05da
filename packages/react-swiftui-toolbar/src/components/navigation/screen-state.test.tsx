import { render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { Profiler } from "react";
import { expect, test, vi } from "vitest";
import { ScreenStateProvider } from "../../bars/store/screen-state.js";
import type { ScreenState } from "../../bars/store/contexts.js";
import {
  Button,
  NavigationLink,
  NavigationStack,
  preloadOverlays,
  Sheet,
  Toolbar,
  ToolbarProvider,
  useToolbarLayout,
} from "../../index.js";

const bar = (name: string, onClick?: () => void) => (
  <Toolbar>
    <Button shortcut="ctrl+k" onClick={onClick}>
      {name}
    </Button>
  </Toolbar>
);
const pressShortcut = () => userEvent.keyboard("{Control>}k{/Control}");

function Report() {
  return <output>{useToolbarLayout().map(({ label }) => `${label};`)}</output>;
}

test("a provider deactivates the shortcuts, layout report and focus moves beneath it", async () => {
  const onClick = vi.fn();
  const ui = (state: ScreenState, path: string[]) => (
    <ToolbarProvider>
      <Report />
      <ScreenStateProvider state={state}>
        <NavigationStack path={path} destination={(name) => bar(name, onClick)} />
      </ScreenStateProvider>
    </ToolbarProvider>
  );
  const { rerender } = render(ui("covered", []));
  rerender(ui("covered", ["Save"]));
  expect(document.body).toHaveFocus();
  await pressShortcut();
  expect(onClick).not.toHaveBeenCalled();
  expect(screen.getByRole("status")).toBeEmptyDOMElement();

  rerender(ui("active", ["Save"]));
  await pressShortcut();
  expect(onClick).toHaveBeenCalledOnce();
  expect(screen.getByRole("status")).toHaveTextContent("Save;");
});

test("a stack that mounts inside a covered screen is not reported as frontmost", () => {
  const ui = (nested?: React.ReactNode) => (
    <ToolbarProvider>
      <Report />
      <NavigationStack path={["Front"]} destination={(name) => bar(name)}>
        {nested}
      </NavigationStack>
    </ToolbarProvider>
  );
  const { rerender } = render(ui());
  rerender(ui(<NavigationStack>{bar("Nested")}</NavigationStack>));
  expect(screen.getByRole("status")).toHaveTextContent("Front;");
});

test("a sheet stays usable when its screen is covered, and closes when that leaves", async () => {
  await preloadOverlays();
  const [onClick, onOpenChange] = [vi.fn(), vi.fn()];
  const ui = (state: ScreenState) => (
    <ScreenStateProvider state={state}>
      <NavigationStack>
        <Sheet open aria-label="Details" onOpenChange={onOpenChange}>
          {bar("Save", onClick)}
        </Sheet>
      </NavigationStack>
    </ScreenStateProvider>
  );
  const { rerender } = render(ui("active"));
  rerender(ui("covered"));
  await pressShortcut();
  expect(onClick).toHaveBeenCalledOnce();
  expect(onOpenChange).not.toHaveBeenCalled();

  rerender(ui("leaving"));
  expect(screen.queryByRole("dialog")).toBeNull();
  expect(onOpenChange).toHaveBeenCalledWith(false);
});

test("a push re-renders no control of the covered screen that has no shortcut", async () => {
  const onRender = vi.fn();
  render(
    <NavigationStack destination={() => "Pushed"}>
      <Profiler id="controls" onRender={onRender}>
        <NavigationLink value="a">Next</NavigationLink>
        <Toolbar>
          <Button>Edit</Button>
        </Toolbar>
      </Profiler>
    </NavigationStack>,
  );
  onRender.mockClear();
  await userEvent.click(screen.getByRole("button", { name: "Next" }));
  expect(screen.getByText("Pushed")).toBeVisible();
  expect(onRender).not.toHaveBeenCalled();
});
