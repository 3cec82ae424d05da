import { expect, test } from "vitest";
import stories from "../../../stories/Demo.stories.tsx?raw";
import { CATALOG } from "./catalog.js";

test("every screen has a story", () => {
  const told = [...stories.matchAll(/^export const \w+ = demo\("([^"]+)"/gm)].map(
    ([, address]) => address,
  );
  expect(told.sort()).toEqual(CATALOG.map(({ address }) => address).sort());
});
