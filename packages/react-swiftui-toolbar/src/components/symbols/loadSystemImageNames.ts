import type { SystemImageName } from "./types.js";

/**
 * Loads the sorted list of SF-style names that `SystemImage` draws in full, for a symbol picker.
 * It leaves out the names that fall back on a shorter one, and those of the `symbols` setting.
 */
export async function loadSystemImageNames(): Promise<SystemImageName[]> {
  const { LISTED_NAMES } = await import("./data/listed.build.js");
  return [...LISTED_NAMES];
}
