import { render, screen, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { expect, test } from "vitest";
import { Inbox } from "./Inbox.js";

// No set-up file, polyfill or mock. The first test to open something waits for its code to load.
const LOADING = { timeout: 30_000 };

const press = async (role, name) =>
  userEvent.click(await screen.findByRole(role, { name }, LOADING));
const subjects = () => screen.queryAllByRole("listitem").map((row) => row.textContent);

test("the title and the items are there after render", () => {
  render(<Inbox />);
  expect(screen.getByRole("heading").textContent).toBe("Inbox");
  expect(screen.getByRole("button", { name: "Compose" }).closest("[data-bar]").dataset.bar).toBe(
    "bottom",
  );
  expect(screen.queryByRole("button", { name: "Empty Inbox" })).toBeNull();
});

test("a menu opens, and its toggle acts", async () => {
  render(<Inbox />);
  await press("button", "View");
  await press("menuitemcheckbox", "Sort by Subject");
  expect(subjects()).toEqual(["Invoice", "Tickets"]);
  expect(screen.queryByRole("menu")).toBeNull();
});

test("a sheet opens, takes text, and closes from its own toolbar", async () => {
  render(<Inbox />);
  await press("button", "Compose");
  await screen.findByRole("dialog", { name: "New Message" }, LOADING);
  await userEvent.keyboard("Lunch");
  await press("button", "Send");
  await waitFor(() => expect(screen.queryByRole("dialog")).toBeNull());
  expect(subjects()).toEqual(["Tickets", "Invoice", "Lunch"]);
});

test("a row of More raises a confirmation", async () => {
  render(<Inbox />);
  await press("button", "More");
  await press("menuitem", "Empty Inbox");
  await press("button", "Delete All");
  expect(screen.getByText("0 messages")).toBeDefined();
});

test("an alert closes with OK", async () => {
  render(<Inbox />);
  await press("button", "View");
  await press("menuitem", "Check for Mail");
  await screen.findByRole("alertdialog", { name: "No New Mail" }, LOADING);
  await press("button", "OK");
  expect(screen.queryByRole("alertdialog")).toBeNull();
});

test("a link pushes a screen, and Back pops it", async () => {
  render(<Inbox />);
  await userEvent.click(screen.getByText("Invoice"));
  expect(screen.getByRole("heading").textContent).toBe("Invoice");
  await press("button", "Back");
  expect(screen.getByRole("heading").textContent).toBe("Inbox");
});

test("search narrows the list", async () => {
  render(<Inbox />);
  await userEvent.type(screen.getByRole("searchbox"), "Inv");
  expect(subjects()).toEqual(["Invoice"]);
});
