import { render, screen } from "@testing-library/react";
import { expect, test } from "vitest";
import { FilterToggleButton, NavigationStack, ToolbarItemGroup } from "../../index.js";

test("hidden takes the summary away with the toggle", () => {
  const app = (hidden: boolean) => (
    <NavigationStack>
      <ToolbarItemGroup placement="bottomBar">
        <FilterToggleButton defaultPressed hidden={hidden} filteredBy="Unread" />
      </ToolbarItemGroup>
    </NavigationStack>
  );
  const { rerender } = render(app(true));
  expect(screen.queryByRole("button", { name: /Filter/ })).toBeNull();
  rerender(app(false));
  return expect(screen.findByRole("button", { name: /Filtered by/ })).resolves.toBeVisible();
});
