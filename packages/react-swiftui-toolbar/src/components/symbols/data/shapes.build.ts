import { ENCLOSURES } from "../catalog/enclosures.js";
import { NAMES_BY_SHAPE } from "../catalog/names.js";
import type { Shape } from "../types.js";
import { traceShape } from "./trace.js";

const letters = [..."abcdefghijklmnopqrstuvwxyz"].map((letter) => `letter-${letter}`);
const digits = [..."0123456789"].map((digit) => `digit-${digit}`);
const enclosures = [...ENCLOSURES.values()].map(([shape]) => shape);
const names = new Set([...Object.keys(NAMES_BY_SHAPE), ...letters, ...digits, ...enclosures]);

export const SHAPES: Record<string, Shape> = Object.fromEntries(
  [...names].map((name) => [name, traceShape(name)]),
);
