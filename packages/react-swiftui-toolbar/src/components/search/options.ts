import type { SearchOption } from "./types.js";

export function toOptions(given: readonly (string | SearchOption)[] = []): SearchOption[] {
  return given.map((each) => (typeof each === "string" ? { value: each } : each));
}
