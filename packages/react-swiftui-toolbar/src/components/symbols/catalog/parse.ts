import { ENCLOSURES, type Enclosure } from "./enclosures.js";
import { ALIASES, NAMES_BY_SHAPE } from "./names.js";

/** What a name asks for. */
export interface Recipe {
  /** One shape, or the digits of a number. */
  shapes: string[];
  isFilled: boolean;
  isSlashed: boolean;
  enclosure?: Enclosure;
  /** The name of the badge's symbol. A plain dot's is empty. */
  badge?: string;
  /** Whether every word of the name has a part in the drawing. */
  isExact: boolean;
}

const SHAPE_BY_NAME = new Map(
  Object.entries(NAMES_BY_SHAPE).flatMap(([shape, names]) =>
    names.split(" ").map((name) => [name, shape]),
  ),
);

/** One spelling for the names that draw alike. `SystemImage` mirrors `backward` and its kin. */
function normalize(name: string): string {
  return name
    .replace(/\bdocument\b/g, "doc")
    .replace(/trianglehead/g, "triangle")
    .replace(/\.(backward|leading)/g, ".left")
    .replace(/\.(forward\b|trailing)/g, ".right")
    .replace(/^(go(?:back|for)ward)\.(\d+|plus|minus)/, "$2.$1")
    .replace(/\.badge\.(circle|square)\b/, ".$1.badge")
    .replace(".trianglebadge.exclamationmark", ".badge.exclamationmark.triangle");
}

const startsWithWords = (name: string, words: string): boolean =>
  `${name}.`.startsWith(`${words}.`);

/** The shapes of the longest start of `name` that has any, and the words that are left. */
function splitBase(name: string): [shapes: string[], rest: string] | undefined {
  const words = name.split(".");
  for (let count = words.length; count > 0; count--) {
    const shape = SHAPE_BY_NAME.get(words.slice(0, count).join("."));
    if (shape) return [[shape], words.slice(count).join(".")];
  }
  // A character alone says too little of a name such as `l.joystick`.
  const [, letter, number = "", rest = ""] =
    /^(?:([a-z])|(\d\d?))\.(?:alt\.)?(.+)/.exec(name) ?? [];
  if (!ENCLOSURES.has(rest)) return undefined;
  return [letter ? [`letter-${letter}`] : [...number].map((digit) => `digit-${digit}`), rest];
}

/** Reads a name as a base and its variants. It ignores words after the base that it does not know. */
export function parseName(name: string): Recipe | undefined {
  const normal = normalize(name);
  const whole = SHAPE_BY_NAME.get(normal);
  if (whole) return { shapes: [whole], isFilled: false, isSlashed: false, isExact: true };

  const [, main = "", badge] = /^(.*?)(?:\.badge\b\.?(.*))?$/s.exec(normal) ?? [];
  const bare = main.replace(/\.(fill|inverse|slash)\b/g, "");
  const variants = {
    isFilled: /\.(fill|inverse)\b/.test(normal),
    isSlashed: /\.slash\b/.test(normal),
    ...(badge !== undefined && { badge: badge.replace(/(^|\.)(fill|slash)\b/g, "") }),
  };

  for (const [alias, meaning] of Object.entries(ALIASES)) {
    const recipe = startsWithWords(bare, alias) && parseName(meaning);
    if (recipe) return { ...recipe, ...variants, isExact: bare === alias };
  }

  const [shapes, rest = ""] = splitBase(bare) ?? [];
  if (!shapes) return undefined;
  const endings = [...ENCLOSURES.keys()];
  const ending =
    endings.find((each) => startsWithWords(rest, each)) ??
    /(?<!\b(?:on|and))\.(circle|square)$/.exec(rest)?.[1];
  const isExact =
    rest === (ending ?? "") && (!variants.badge || splitBase(variants.badge)?.[1] === "");
  return { shapes, enclosure: ENCLOSURES.get(ending ?? ""), ...variants, isExact };
}
