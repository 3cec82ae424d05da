import { render, screen, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { Inbox } from "./Inbox";

// The first test to open something waits while Babel compiles its code.
const LOADING = { timeout: 30_000 };
const button = (name) => screen.getByRole("button", { name });

test("a row of More acts", async () => {
  const archive = jest.fn();
  render(<Inbox onArchive={archive} />);
  await userEvent.click(button("More"));
  await userEvent.click(await screen.findByRole("menuitem", { name: "Archive" }, LOADING));
  expect(archive).toHaveBeenCalledTimes(1);
});

test("a sheet opens, and Escape closes it", async () => {
  render(<Inbox />);
  await userEvent.click(button("Compose"));
  await screen.findByRole("dialog", { name: "New Message" }, LOADING);
  await userEvent.keyboard("{Escape}");
  await waitFor(() => expect(screen.queryByRole("dialog")).toBeNull());
});

test("a link pushes a screen, and Back pops it", async () => {
  render(<Inbox />);
  await userEvent.click(screen.getByText("Invoice"));
  expect(screen.getByRole("heading").textContent).toBe("Invoice");
  await userEvent.click(button("Back"));
  expect(screen.getByRole("heading").textContent).toBe("Inbox");
});
