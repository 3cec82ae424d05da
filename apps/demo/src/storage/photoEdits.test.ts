import { renderHook } from "@testing-library/react";
import { expect, test } from "vitest";
import { usePhotoEdits } from "./photoEdits.js";

test("one photo's damaged edits hide no other's", () => {
  const data = { bee: { filter: 7 }, bridge: { description: "Dusk" } };
  localStorage["demo.photos"] = JSON.stringify({ version: 1, data });
  expect(renderHook(usePhotoEdits).result.current).toEqual({
    data: { bee: {}, bridge: { description: "Dusk" } },
    problem: "damaged",
  });
});
