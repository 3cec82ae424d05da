import { render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { expect, test, vi } from "vitest";
import { List, ListRow, Section } from "../../index.js";

const row = (name: string) => screen.getByRole("button", { name });

async function pressDeleteOn(name: string) {
  row(name).focus();
  await userEvent.keyboard("{Delete}");
}

test("Delete spares selected rows that are hidden, filtered out or gone", async () => {
  const onDelete = vi.fn();
  render(
    <List defaultSelection={["Ann", "Bob", "Cat", "Dan", "Gone"]} onDelete={onDelete}>
      <ListRow value="Ann">Ann</ListRow>
      <ListRow value="Bob" hidden />
      <Section hidden>
        <ListRow value="Cat" />
      </Section>
      <ListRow value="Dan">Dan</ListRow>
    </List>,
  );
  await pressDeleteOn("Ann");
  expect(onDelete.mock.calls.flat()).toEqual(["Ann", "Dan"]);
});

/** A state of a virtual list: its rows, the first of the two that are mounted, and the selection. */
type Step = [rows: string, start: number, selection: string];

// prettier-ignore
test.each<[string, string, ...Step[]]>([
  ["deletes a row that is scrolled out", "AE", ["ABCDEF", 0, "A"], ["ABCDEF", 4, "AE"]],
  ["deletes rows that the app selects", "CE", ["ABCDEF", 0, ""], ["ABCDEF", 4, "CE"]],
  ["deletes after more rows have loaded", "AE", ["ABCD", 0, "A"], ["ABCD", 2, "A"], ["ABCDEF", 4, "AE"]],
  ["spares a row that is filtered out", "A", ["ABCDEF", 4, "F"], ["ABCDEF", 0, "FA"], ["ABC", 0, "FA"]],
  ["spares it under a filter with as many rows", "E", ["ABC", 0, "A"], ["DEF", 0, "AE"]],
  ["spares a row that was filtered out from the start", "E", ["DEF", 0, "AE"]],
  ["deletes a row that has shown again", "AE", ["DEF", 0, "A"], ["ABCDEF", 0, "A"], ["ABCDEF", 4, "AE"]],
])("in a virtual list, Delete %s", async (_, deleted, ...steps) => {
  const onDelete = vi.fn();
  const { rerender } = render(null);
  for (const [rows, start, selection] of steps) {
    rerender(
      <List selection={[...selection]} onDelete={onDelete}>
        {[...rows.slice(start, start + 2)].map((name, at) => (
          <ListRow key={name} value={name} aria-posinset={start + at + 1} aria-setsize={rows.length}>
            {name}
          </ListRow>
        ))}
      </List>,
    );
    await screen.findByRole("button", { name: rows[start] });
  }
  await pressDeleteOn(deleted.at(-1)!);
  expect(onDelete.mock.calls.flat().join("")).toBe(deleted);
});
