import { act, renderHook } from "@testing-library/react";
import { beforeEach, expect, test, vi } from "vitest";

const KEY = "demo.notes";

const note = (id: string) => ({ id, text: id, favorite: false, editedAt: "2026-05-04T12:00:00Z" });
const encode = (data: unknown[]): string => JSON.stringify({ version: 1, data });
const savedTexts = (): string[] => JSON.parse(localStorage[KEY]).data.map(({ text }) => text);

async function openTab() {
  vi.resetModules();
  const notes = await import("./notes.js");
  return { ...notes, shown: renderHook(notes.useNotes).result };
}

beforeEach(() => localStorage.clear());

test("a tab that failed to save follows another tab, and later saves the work of both", async () => {
  localStorage[KEY] = encode([note("old"), note("unwanted")]);
  const { changeNote, deleteNote, shown } = await openTab();
  const setItem = vi.spyOn(Storage.prototype, "setItem").mockImplementation(() => {
    throw new DOMException("Full", "QuotaExceededError");
  });
  act(() => {
    changeNote("mine", { text: "draft" });
    changeNote("mine", { favorite: true });
    changeNote("mine", { text: "mine" });
    deleteNote("unwanted");
  });
  setItem.mockRestore();

  localStorage[KEY] = encode([note("theirs"), note("old"), note("unwanted")]);
  act(() => void window.dispatchEvent(new StorageEvent("storage")));
  expect(shown.current).toMatchObject({
    data: [{ text: "mine", favorite: true }, { text: "theirs" }, { text: "old" }],
    problem: "unsaved",
  });

  act(() => changeNote("later", { text: "later" }));
  expect(savedTexts()).toEqual(["later", "mine", "theirs", "old"]);
  expect(shown.current.problem).toBeUndefined();

  localStorage[KEY] = encode([]);
  act(() => void window.dispatchEvent(new StorageEvent("storage")));
  expect(shown.current.data, "saved changes do not run again").toEqual([]);
});

test("one damaged note hides no other, and is copied before the next save", async () => {
  const damaged = encode([note("first"), { id: 7 }, note("last")]);
  localStorage[KEY] = damaged;
  const { changeNote, shown } = await openTab();
  expect(shown.current).toEqual({ data: [note("first"), note("last")], problem: "damaged" });

  act(() => changeNote("new", { text: "new" }));
  expect(savedTexts()).toEqual(["new", "first", "last"]);
  expect(Object.values(localStorage)).toContain(damaged);
});
