import { fireEvent, render, screen } from "@testing-library/react";
import { preloadOverlays } from "react-swiftui-toolbar";
import { Inbox } from "./Inbox";

beforeAll(preloadOverlays);

test("once preloaded, menus and sheets open with no waiting, under fake timers too", () => {
  jest.useFakeTimers();
  const archive = jest.fn();
  render(<Inbox onArchive={archive} />);
  fireEvent.click(screen.getByRole("button", { name: "More" }));
  fireEvent.click(screen.getByRole("menuitem", { name: "Archive" }));
  expect(archive).toHaveBeenCalledTimes(1);
  fireEvent.click(screen.getByRole("button", { name: "Compose" }));
  expect(screen.getByRole("dialog").textContent).toContain("New Message");
});
