import { fireEvent, render, screen, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { Button, ContextMenu, Link, Menu, preloadOverlays } from "../../index.js";

beforeAll(preloadOverlays);

const open = (name: string) => userEvent.click(screen.getByRole("button", { name }));

test("a form's hidden value is no row", async () => {
  render(
    <Menu label="Actions">
      <form>
        <input type="hidden" name="token" value="abc123" />
        <button>Archive</button>
        <button>Delete</button>
      </form>
    </Menu>,
  );
  await open("Actions");
  await screen.findByRole("menuitem", { name: "Archive" });
  expect(screen.getByRole("menu").textContent).toBe("ArchiveDelete");
});

test("a disabled link has no address for a modified or a middle click to open", async () => {
  render(
    <Menu label="Go">
      <Link href="/help">Help</Link>
      <Link href="/admin" disabled>
        Admin
      </Link>
    </Menu>,
  );
  await open("Go");
  expect(await screen.findByRole("menuitem", { name: "Help" })).toHaveAttribute("href");
  expect(screen.getByRole("menuitem", { name: "Admin" })).not.toHaveAttribute("href");
});

test.each(["altKey", "ctrlKey", "metaKey", "shiftKey"])(
  "a click with %s on a link's row is left to the browser",
  async (key) => {
    onTestFinished(() => history.replaceState(null, "", location.pathname));
    const onClick = vi.fn();
    render(
      <Menu label="Go">
        <Link href="#help" onClick={onClick}>
          Help
        </Link>
      </Menu>,
    );
    await open("Go");
    fireEvent.click(await screen.findByRole("menuitem", { name: "Help" }), { [key]: true });
    await waitFor(() => expect(location.hash).toBe("#help"));
    expect(onClick).not.toHaveBeenCalled();
  },
);

test("a context menu's name leaves out secrets, and survives a field named title", async () => {
  render(
    <ContextMenu menu={<Button>Copy</Button>}>
      <div>
        Note
        <form>
          <input name="title" />
          <input type="hidden" value="abc123" />
          <input type="password" defaultValue="hunter2" />
        </form>
      </div>
    </ContextMenu>,
  );
  // As browsers do, and jsdom does not.
  Object.defineProperty(document.forms[0], "title", { value: screen.getByRole("textbox") });
  fireEvent.contextMenu(screen.getByText("Note"));
  expect(await screen.findByRole("menu", { name: "Note" })).toBeVisible();
});
