import { render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import type { ReactNode } from "react";
import { expect, test } from "vitest";
import {
  Alert,
  Button,
  EditButton,
  Label,
  NavigationStack,
  NavigationTitle,
  Picker,
  PickerOption,
  preloadOverlays,
} from "../../index.js";

/** As Chrome's translation does, replaces each text node with `<font>` elements. */
function translatePage() {
  for (const element of document.body.querySelectorAll(":not(font)")) {
    for (const node of [...element.childNodes]) {
      if (!(node instanceof Text) || !node.data.trim()) continue;
      const font = document.createElement("font");
      font.appendChild(document.createElement("font")).append(node.data);
      node.replaceWith(font);
    }
  }
}

const icon = <svg />;
const sort = (value: string, newest: ReactNode = "Newest") => (
  <Picker label="Sort" value={value}>
    <PickerOption value="new">{newest}</PickerOption>
    <PickerOption value="old">Oldest</PickerOption>
  </Picker>
);

const CHANGES: [string, (count: number) => ReactNode, string, string][] = [
  ["a picker's value", (n) => sort(n > 1 ? "old" : "new"), "button", "Sort Oldest"],
  ["the chosen option's title", (n) => sort("new", `Top ${n}`), "button", "Sort Top 2"],
  ["a count in a button", (n) => <Button badge={n - 1}>Delete {n}</Button>, "button", "Delete 2"],
  ["a plural", (n) => <Button>Photo{n > 1 && "s"}</Button>, "button", "Photos"],
  [
    "a button's icon",
    (n) => (
      <Button icon={n > 1 && icon}>
        Send <b>now</b>
      </Button>
    ),
    "button",
    "Send now",
  ],
  [
    "a label's icon",
    (n) => (
      <Label role="heading" icon={n > 1 && icon}>
        Send <b>now</b>
      </Label>
    ),
    "heading",
    "Send now",
  ],
  ["a title", (n) => <NavigationTitle>{n} Selected</NavigationTitle>, "heading", "2 Selected"],
  ["an alert's title", (n) => <Alert open title={<>Delete {n}?</>} />, "alertdialog", "Delete 2?"],
];

test.each(CHANGES)("%s changes on a translated page", async (_, ui, role, name) => {
  await preloadOverlays();
  const { rerender } = render(<NavigationStack>{ui(1)}</NavigationStack>);
  translatePage();
  rerender(<NavigationStack>{ui(2)}</NavigationStack>);
  expect(screen.getByRole(role, { name })).toBeInTheDocument();
});

test("Edit becomes Done on a translated page", async () => {
  render(<EditButton />);
  translatePage();
  await userEvent.click(screen.getByRole("button"));
  expect(screen.getByRole("button")).toHaveTextContent(/^Done$/);
});

test("a click on an element in a picker's value opens it", async () => {
  render(sort("new", <b>Newest</b>));
  await userEvent.click(screen.getByRole("button").querySelector("b")!);
  expect(screen.getByRole("button")).toHaveAttribute("aria-expanded", "true");
});
