import { drawSymbol } from "../catalog/draw.js";
import type { Layer } from "../types.js";
import { RELEASED_NAMES } from "./released-names.js";

export const RELEASED: Record<string, Layer[] | undefined> = Object.fromEntries(
  RELEASED_NAMES.map((name) => [name, drawSymbol(name)]),
);
