import * as TanStack from "@tanstack/react-router";
import { useState, type ReactNode } from "react";
import * as ReactRouter from "react-router";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { page } from "vitest/browser";
import { button } from "../../../../../../testing/bars.tsx";
import { animationsDone, render } from "../../../../../../testing/render.tsx";
import {
  Alert,
  Button,
  NavigationLink,
  NavigationStack,
  NavigationTitle,
  preloadOverlays,
  Sheet,
} from "../../../index.js";
import { historyCode, motionCode } from "../lazy.js";

interface Router {
  mount: (pages: Record<string, () => ReactNode>, loader: () => Promise<null>) => void;
  useNavigate: () => (to: string, replace?: boolean) => void;
  /** Gives the answers while the blocker is asking. */
  useBlocker: (isDirty: boolean) => { proceed?: () => void; reset?: () => void };
}

const routers: Record<string, Router> = {
  "React Router": {
    mount(pages, loader) {
      const router = ReactRouter.createBrowserRouter(
        Object.entries(pages).map(([path, Component]) => ({
          path,
          Component,
          loader: path === "/slow" ? loader : undefined,
        })),
      );
      onTestFinished(() => router.dispose());
      render(<ReactRouter.RouterProvider router={router} />);
    },
    useNavigate() {
      const navigate = ReactRouter.useNavigate();
      return (to, replace) => void navigate(to, { replace });
    },
    useBlocker: ReactRouter.useBlocker,
  },
  "TanStack Router": {
    mount(pages, loader) {
      const root = TanStack.createRootRoute();
      const routes = Object.entries(pages).map(([path, component]) =>
        TanStack.createRoute({
          getParentRoute: () => root,
          path,
          component,
          loader: path === "/slow" ? loader : undefined,
        }),
      );
      const router = TanStack.createRouter({ routeTree: root.addChildren(routes) });
      onTestFinished(() => router.history.destroy());
      render(<TanStack.RouterProvider router={router} />);
    },
    useNavigate() {
      const navigate = TanStack.useNavigate();
      return (href, replace) => void navigate({ href, replace });
    },
    useBlocker: (isDirty) =>
      TanStack.useBlocker({
        shouldBlockFn: () => isDirty,
        enableBeforeUnload: false,
        withResolver: true,
      }),
  },
};

const front = () => page.getByRole("heading").elements().at(-1)?.textContent;
const expectFront = (title: string) => expect.poll(front).toBe(title);
const entryKey = () => navigation.currentEntry!.key;

/** As the browser's buttons do, this goes past any wrapper. */
const traverse = (steps: number) => History.prototype.go.call(history, steps);

async function press(name: string, nextTitle?: string) {
  await expect.element(button(name).last()).toBeInTheDocument();
  (button(name).last().element() as HTMLElement).click();
  if (nextTitle) await expectFront(nextTitle);
  await animationsDone();
}

beforeEach(async () => {
  await Promise.all([historyCode.load(), motionCode.load(), preloadOverlays()]);
  const address = location.href;
  history.pushState(null, "", "/start");
  return () => history.replaceState(null, "", address);
});

describe.for(Object.entries(routers))("%s", ([, { mount, useNavigate, useBlocker }]) => {
  function Start() {
    const navigate = useNavigate();
    return (
      <>
        <h1>Start</h1>
        <button onClick={() => navigate("/notes")}>Notes</button>
      </>
    );
  }

  function Editor({ title }: { title: string }) {
    const navigate = useNavigate();
    const [isDirty, setDirty] = useState(false);
    const { proceed, reset } = useBlocker(isDirty);
    return (
      <>
        <NavigationTitle>{isDirty ? `${title}, edited` : title}</NavigationTitle>
        <button onClick={() => setDirty(true)}>Edit</button>
        <button onClick={() => navigate("/notes?sort=date", true)}>Sort</button>
        <Alert open={!!proceed} title="Discard?">
          <Button onClick={reset}>Stay</Button>
          <Button onClick={proceed}>Discard</Button>
        </Alert>
      </>
    );
  }

  function Notes({ hasEditor }: { hasEditor: boolean }) {
    const navigate = useNavigate();
    const [open, setOpen] = useState<string | false>(false);
    return (
      <NavigationStack history destination={() => <Editor title="Note" />}>
        {hasEditor ? <Editor title="Notes" /> : <NavigationTitle>Notes</NavigationTitle>}
        <NavigationLink value="note">Note</NavigationLink>
        <button onClick={() => setOpen("sheet")}>Compose</button>
        <button onClick={() => setOpen("alert")}>Ask</button>
        <Sheet open={open === "sheet"} onOpenChange={() => setOpen(false)}>
          <Editor title="Compose" />
        </Sheet>
        <Alert open={open === "alert"} onOpenChange={() => setOpen(false)} title="Go on?">
          <Button onClick={() => navigate("/slow")}>Go</Button>
          <Button onClick={() => history.back()}>Leave</Button>
          <Button>Cancel</Button>
        </Alert>
      </NavigationStack>
    );
  }

  async function openNotes(hasEditor = false) {
    const loading = Promise.withResolvers<null>();
    mount(
      {
        "/start": Start,
        "/notes": () => <Notes hasEditor={hasEditor} />,
        "/slow": () => <h1>Slow</h1>,
      },
      () => loading.promise,
    );
    await press("Notes", "Notes");
    return () => loading.resolve(null);
  }

  test("an alert's button reaches a slow page, and each Back and Forward then changes the page", async () => {
    const finishLoading = await openNotes();
    await press("Ask", "Go on?");
    await press("Go", "Notes");
    finishLoading();
    await expectFront("Slow");
    for (const [steps, title] of [
      [-1, "Notes"],
      [-1, "Start"],
      [1, "Notes"],
      [1, "Slow"],
    ] as const) {
      traverse(steps);
      await expectFront(title);
      await animationsDone();
    }
  });

  test("an alert's button goes back to the last page", async () => {
    await openNotes();
    await press("Ask", "Go on?");
    await press("Leave", "Start");
  });

  test.for(["Note", "Compose"])(
    "a blocker keeps the draft in %s, until it proceeds",
    async (name) => {
      await openNotes();
      await press(name, name);
      await press("Edit", `${name}, edited`);
      const key = entryKey();
      traverse(-1);
      await expectFront("Discard?");
      await press("Stay", `${name}, edited`);
      await expect.poll(entryKey).toBe(key);

      traverse(-1);
      await expectFront("Discard?");
      await animationsDone();
      await press("Discard", "Notes");
      traverse(-1);
      await expectFront("Start");
    },
  );

  test("a page's blocker ignores an alert that closes, and proceeds past its entry", async () => {
    await openNotes(true);
    await press("Edit", "Notes, edited");
    await press("Ask", "Go on?");
    await press("Cancel", "Notes, edited");
    traverse(-1);
    await expectFront("Discard?");
    await animationsDone();
    await press("Discard");
    await expectFront("Start");
  });

  test("a replace keeps the stack's entries", async () => {
    await openNotes();
    await press("Note", "Note");
    await press("Sort");
    await expect.poll(() => location.search).toBe("?sort=date");
    traverse(-1);
    await expectFront("Notes");
    traverse(1);
    await expectFront("Note");
  });
});
