import type { Zone } from "./types.js";

/** In reading order. */
export const ZONES: Zone[] = ["leading", "center", "trailing"];
