import type { NAMES_BY_SHAPE } from "./catalog/names.js";
import type { EAGER_NAMES } from "./data/eager-names.js";

type Words<Text> = Text extends `${infer First} ${infer Rest}` ? First | Words<Rest> : Text;
type BaseName = Words<(typeof NAMES_BY_SHAPE)[keyof typeof NAMES_BY_SHAPE]>;

/** An SF-style name. Editors suggest the base names; variants and your own names are any string. */
export type SystemImageName = BaseName | (typeof EAGER_NAMES)[number] | (string & {});

/** One path of a drawing, on a grid of 24. A drawing paints its layers in order. */
export interface Layer {
  path: string;
  isFilled?: boolean;
  /** It removes what the earlier layers painted. */
  erases?: boolean;
  transform?: string;
  /** A factor for the stroke's width. */
  weight?: number;
}

/** What a part of a shape becomes in the `.fill` variant. */
export const ROLE = {
  /** It stays a line. */
  line: "l",
  /** It is filled. */
  body: "b",
  /** Its line is cut out of the body. */
  cut: "c",
  /** Its area is cut out of the body. */
  hole: "h",
  /** It is filled in the outline too. */
  solid: "s",
} as const;

export interface Shape {
  /** Path data, a subpath each. */
  parts: string[];
  /** A `ROLE` for each part. */
  roles: string;
  /** A further area for the `.fill` variant. */
  body?: string;
  /** Further lines to cut out of the `.fill` variant. */
  cut?: string;
  /** The circle around the shape. */
  bounds: [x: number, y: number, radius: number];
}
