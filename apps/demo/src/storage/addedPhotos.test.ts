import { renderHook, waitFor } from "@testing-library/react";
import * as idb from "idb-keyval";
import { expect, test, vi } from "vitest";
import { deletePhoto, useAddedPhotos } from "./addedPhotos.js";
import { editPhoto } from "./photoEdits.js";

// jsdom has no IndexedDB.
vi.mock("idb-keyval");

test("a failure to load is reported", async () => {
  vi.mocked(idb.keys).mockRejectedValueOnce(new Error("Unreadable"));
  const { result } = renderHook(useAddedPhotos);
  await waitFor(() => expect(result.current.problem).toBe("unloaded"));
});

test("a photo's edits are forgotten only once it has left the database", async () => {
  editPhoto("mine", { description: "Harbour" });
  vi.mocked(idb.del).mockRejectedValueOnce(new Error("Refused"));
  await deletePhoto("mine");
  expect(localStorage["demo.photos"]).toContain("Harbour");

  await deletePhoto("mine");
  expect(localStorage["demo.photos"]).not.toContain("Harbour");
});
