import { fireEvent, render, screen } from "@testing-library/react";
import { preloadOverlays } from "react-swiftui-toolbar";
import { beforeAll, expect, test } from "vitest";
import { Inbox } from "./Inbox.js";

beforeAll(preloadOverlays);

test("once preloaded, menus and sheets open with no waiting", () => {
  render(<Inbox />);
  fireEvent.click(screen.getByRole("button", { name: "More" }));
  fireEvent.click(screen.getByRole("menuitem", { name: "Empty Inbox" }));
  fireEvent.click(screen.getByRole("button", { name: "Delete All" }));
  fireEvent.click(screen.getByRole("button", { name: "Compose" }));
  expect(screen.getByRole("dialog", { name: "New Message" })).toBeDefined();
});
