import { expect, test } from "vitest";
import { page } from "vitest/browser";
import { animationsDone, render } from "../../../../../testing/render.tsx";
import { FilterToggleButton, NavigationStack, ToolbarItemGroup } from "../../index.js";

const app = (filteredBy) => (
  <NavigationStack>
    <ToolbarItemGroup placement="bottomBar">
      <FilterToggleButton filteredBy={filteredBy}>The options</FilterToggleButton>
    </ToolbarItemGroup>
  </NavigationStack>
);

const toggle = page.getByRole("button", { name: "Toggle Filter" });
const summary = page.getByRole("button", { name: "Filtered by" });

async function capsuleWidths() {
  await animationsDone();
  return [...document.querySelectorAll("[data-capsule]")].map((each) => each.offsetWidth);
}

test("its one capsule grows around a summary, which opens the options", async () => {
  const { rerender } = render(app("Even"));
  expect(await capsuleWidths()).toEqual([48]);
  await toggle.click();
  await expect.element(summary).toHaveAccessibleName("Filtered by Even");
  expect(await capsuleWidths()).toEqual([expect.toSatisfy((width) => width > 110)]);

  await summary.click();
  await expect
    .element(page.getByRole("dialog", { name: "Filters" }))
    .toHaveTextContent("The options");
  rerender(app("Even, Odd"));
  await page.getByRole("button", { name: "Dismiss" }).click();
  await expect.element(summary).toHaveFocus();
  await expect.element(summary).toHaveAccessibleName("Filtered by Even, Odd");

  await toggle.click();
  await expect.element(summary).not.toBeInTheDocument();
  expect(await capsuleWidths()).toEqual([48]);
});

test("a long list of filters is truncated", async () => {
  render(app("Unread, ".repeat(60)));
  await toggle.click();
  expect(summary.element().offsetWidth).toBeLessThan(165);
});
