import { render, screen } from "@testing-library/react";
import { expect, test } from "vitest";
import { LoadBoundary } from "./LoadBoundary.js";

function Broken(): never {
  throw new TypeError("note is undefined");
}

test("an error in rendering is not blamed on the connection", () => {
  render(
    <LoadBoundary what="screen">
      <Broken />
    </LoadBoundary>,
    { onCaughtError: () => undefined },
  );
  expect(screen.getByRole("heading", { name: "The screen could not be shown" })).toBeVisible();
  expect(screen.queryByText(/connection/)).toBeNull();
});
