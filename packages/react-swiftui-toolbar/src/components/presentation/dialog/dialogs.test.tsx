import { render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { StrictMode } from "react";
import { beforeAll, expect, test, vi } from "vitest";
import {
  Alert,
  Button,
  ConfirmationDialog,
  preloadOverlays,
  ToolbarProvider,
} from "../../../index.js";

beforeAll(preloadOverlays);

const show = (ui) => render(ui, { wrapper: StrictMode });
const titles = () => screen.getAllByRole("button").map((button) => button.textContent);

test("an alert with no buttons has OK, in the app's words", async () => {
  show(
    <ToolbarProvider labels={{ ok: "Gut" }}>
      <Alert defaultOpen title="<b>Saved</b>" message="All is well." />
    </ToolbarProvider>,
  );
  const alert = screen.getByRole("alertdialog", { name: "<b>Saved</b>" });
  expect(alert).toHaveAccessibleDescription("All is well.");
  expect(titles()).toEqual(["Gut"]);
  await userEvent.keyboard("{Enter}");
  expect(alert).not.toBeInTheDocument();
});

test("a link or a button in an alert's message is no answer to it", () => {
  const message = (
    <>
      <a href="#help">Help</a>
      <button>Details</button>
    </>
  );
  show(<Alert defaultOpen title="Failed" message={message} />);
  expect(screen.getByRole("button", { name: "OK" })).toHaveFocus();
});

test("an alert starts on its safe answer, which Escape gives", async () => {
  const onCancel = vi.fn();
  show(
    <Alert defaultOpen title="Delete?">
      <Button buttonRole="destructive">Delete</Button>
      <Button buttonRole="cancel" onClick={onCancel} />
    </Alert>,
  );
  expect(titles()).toEqual(["Delete", "Cancel"]);
  expect(screen.getByRole("button", { name: "Cancel" })).toHaveFocus();
  await userEvent.keyboard("{Escape}");
  expect(onCancel).toHaveBeenCalledOnce();
  expect(screen.queryByRole("alertdialog")).toBeNull();
});

test("a field in an alert keeps its focus, and OK is added to it", () => {
  show(
    <Alert defaultOpen title="Name">
      <input autoFocus />
    </Alert>,
  );
  expect(screen.getByRole("textbox")).toHaveFocus();
  expect(titles()).toEqual(["OK"]);
});

test("a confirmation gains Cancel, and an action closes it unless that is prevented", async () => {
  const onSepia = vi.fn();
  const onOpenChange = vi.fn();
  show(
    <ConfirmationDialog defaultOpen title="Filters" onOpenChange={onOpenChange}>
      <Button onClick={(event) => event.preventDefault()}>Preview</Button>
      <Button onClick={onSepia}>Sepia</Button>
    </ConfirmationDialog>,
  );
  expect(titles()).toEqual(["Preview", "Sepia", "Cancel"]);
  await userEvent.click(screen.getByRole("button", { name: "Preview" }));
  expect(screen.getByRole("dialog", { name: "Filters" })).toBeVisible();
  await userEvent.click(screen.getByRole("button", { name: "Sepia" }));
  expect(onSepia).toHaveBeenCalledOnce();
  expect(onOpenChange).toHaveBeenCalledExactlyOnceWith(false);
  expect(screen.queryByRole("dialog")).toBeNull();
});

test.each([
  [<ConfirmationDialog defaultOpen />, "dialog", "Options"],
  [
    <ConfirmationDialog defaultOpen title=" " message="Gone for good." />,
    "dialog",
    "Gone for good.",
  ],
  [<ConfirmationDialog defaultOpen title="" message="Why" aria-label="Erase" />, "dialog", "Erase"],
  [<Alert defaultOpen title="" />, "alertdialog", "Alert"],
])("with no title there is no heading, and still a name (%#)", (ui, role, name) => {
  show(ui);
  expect(screen.getByRole(role)).toHaveAccessibleName(name);
  expect(screen.queryByRole("heading")).toBeNull();
});
