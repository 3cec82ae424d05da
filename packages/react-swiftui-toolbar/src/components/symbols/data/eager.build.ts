import { drawSymbol } from "../catalog/draw.js";
import type { Layer } from "../types.js";
import { EAGER_NAMES } from "./eager-names.js";

export const EAGER_SYMBOLS: Record<string, Layer[] | undefined> = Object.fromEntries(
  EAGER_NAMES.map((name) => [name, drawSymbol(name)]),
);
