import { SHAPES } from "../data/shapes.build.js";
import { ROLE, type Layer, type Shape } from "../types.js";
import { parseName, type Recipe } from "./parse.js";

type Circle = Shape["bounds"];

const SLASH = "M3 3l18 18";
const DIGIT_WIDTH = 15;
/** The badges that sit on a disc. Any other is a small filled symbol. */
const SIGNS =
  /^(plus|minus|checkmark|xmark|exclamationmark|questionmark|ellipsis|arrow\.(up|down|left|right).*)$/;
const BADGE_CENTER = 18;

const round = (value: number): number => Math.round(value * 100) / 100;
const invert = (layer: Layer): Layer => ({ ...layer, erases: !layer.erases });

const disc = ([x, y, radius]: Circle): Layer => ({
  path: `M${x - radius} ${y}a${radius} ${radius} 0 1 0 0-.01z`,
  isFilled: true,
  weight: 0,
});

function drawShape({ parts, roles, body, cut }: Shape, isFilled: boolean): Layer[] {
  const partsWith = (...wanted: string[]): string[] =>
    parts.filter((_, index) => wanted.includes(roles[index]!));
  // Each has a layer of its own, as two that wind opposite ways would cancel out in one path.
  const filled = (...wanted: string[]): Layer[] =>
    partsWith(...wanted).map((path) => ({ path, isFilled: true }));
  const lines = (...wanted: string[]): Layer[] => {
    const path = partsWith(...wanted).join("");
    return path ? [{ path }] : [];
  };

  if (!isFilled)
    return [...lines(ROLE.line, ROLE.body, ROLE.cut, ROLE.hole), ...filled(ROLE.solid)];
  return [
    ...filled(ROLE.body, ROLE.solid),
    ...(body ? [{ path: body, isFilled: true }] : []),
    ...lines(ROLE.line),
    ...(cut ? [{ path: cut, erases: true, weight: 0.7 }] : []),
    ...[...lines(ROLE.cut), ...filled(ROLE.hole)].map(invert),
  ];
}

/** Draws shapes side by side in a circle, with lines `weight` times as wide as usual. */
function drawInside(
  names: string[],
  isFilled: boolean,
  [x, y, radius]: Circle,
  weight: number,
): Layer[] {
  const spread = ((names.length - 1) * DIGIT_WIDTH) / 2;
  return names.flatMap((name, index) => {
    const shape = SHAPES[name]!;
    const isCharacter = /^(digit|letter)-/.test(name);
    const [ownX, ownY, ownRadius] = shape.bounds;
    // Characters share a height, and a small shape is not enlarged to touch its enclosure.
    const scale = radius / (isCharacter ? 10.5 + spread / 2.5 : Math.max(ownRadius, 9));
    const left = x + (index * DIGIT_WIDTH - spread - ownX) * scale;
    const transform = `translate(${round(left)} ${round(y - ownY * scale)})scale(${round(scale)})`;
    // Full lines would clog a shape that has detail.
    const isPlain = isCharacter ? !spread : shape.parts.join("").length < 48;
    const lineWeight = round((isPlain ? weight : weight * 0.72) / scale);
    const layers = drawShape(shape, isFilled && !isCharacter);
    return layers.map((layer) => ({
      ...layer,
      transform,
      weight: lineWeight * (layer.weight ?? 1),
    }));
  });
}

function drawBase({ shapes, enclosure, isFilled }: Recipe): Layer[] {
  if (!enclosure) return drawShape(SHAPES[shapes[0]!]!, isFilled);
  const [name, ...circle] = enclosure;
  const shape = SHAPES[name]!;
  const content = drawInside(shapes, isFilled, circle, circle[2] < 4.5 ? 0.8 : 0.95);
  const isSolid = isFilled && shape.roles.includes(ROLE.body);
  return [...drawShape(shape, isFilled), ...(isSolid ? content.map(invert) : content)];
}

function drawBadge(name: string): Layer[] {
  const shapes = parseName(name)?.shapes;
  if (!shapes) return [invert(disc([18.5, 5.5, 5.5])), disc([18.5, 5.5, 4])];
  const around = (radius: number): Circle => [BADGE_CENTER, BADGE_CENTER, radius];
  const gap = invert(disc(around(7)));
  if (!SIGNS.test(name)) return [gap, ...drawInside(shapes, true, around(4.8), 0.8)];
  return [gap, disc(around(5.5)), ...drawInside(shapes, false, around(3.1), 0.75).map(invert)];
}

/** The drawing for a name, if it starts with a known one. */
export function drawSymbol(name: string): Layer[] | undefined {
  const recipe = parseName(name);
  if (!recipe) return undefined;
  const slash = [{ path: SLASH, erases: true, weight: 2.6 }, { path: SLASH }];
  return [
    ...drawBase(recipe),
    ...(recipe.isSlashed ? slash : []),
    ...(recipe.badge === undefined ? [] : drawBadge(recipe.badge)),
  ];
}
