import { icons, type IconNode } from "lucide";
import svgpath from "svgpath";
import { ROLE, type Shape } from "../types.js";
import { CORRECTED_ROLES, FILL_EXTRAS, LINES_ONLY } from "./corrections.js";
import { circleAround, pointsOn } from "./geometry.js";
import { OWN_SHAPES } from "./own-shapes.js";
import { guessRoles } from "./roles.js";

function pathOf([tag, attributes]: IconNode[number]): string {
  const read = (...names: string[]): number[] => names.map((name) => Number(attributes[name] ?? 0));
  switch (tag) {
    case "path":
      return String(attributes.d);
    case "line":
      return `M${read("x1", "y1", "x2", "y2").join(" ")}`;
    case "polyline":
      return `M${attributes.points}`;
    case "polygon":
      return `M${attributes.points}z`;
    case "circle":
    case "ellipse": {
      const [x = 0, y, r, rx = 0, ry] = read("cx", "cy", "r", "rx", "ry");
      const [across, down] = r ? [r, r] : [rx, ry];
      const half = `a${across} ${down} 0 0 0`;
      return `M${x - across} ${y}${half} ${2 * across} 0${half} ${-2 * across} 0z`;
    }
    case "rect": {
      const [x = 0, y, width = 0, height = 0, rx, ry = 0] = read(
        "x",
        "y",
        "width",
        "height",
        "rx",
        "ry",
      );
      const r = Math.min(rx || ry, width / 2, height / 2);
      const [across, down] = [width - 2 * r, height - 2 * r];
      const corner = (dx: number, dy: number): string => (r ? `a${r} ${r} 0 0 1 ${dx} ${dy}` : "");
      const rightHalf = `h${across}${corner(r, r)}v${down}${corner(-r, r)}`;
      return `M${x + r} ${y}${rightHalf}h${-across}${corner(-r, -r)}v${-down}${corner(r, -r)}z`;
    }
    default:
      throw new Error(`A Lucide icon has a <${tag}>, which cannot become a path yet.`);
  }
}

function pathsOf(name: string): string[] {
  if (OWN_SHAPES[name]) return [OWN_SHAPES[name]];
  const key = name.replace(/(?:^|-)(.)/g, (_, first: string) => first.toUpperCase());
  const icon = (icons as Record<string, IconNode | undefined>)[key];
  if (!icon) throw new Error(`Lucide has no icon named "${name}".`);
  return icon.map(pathOf);
}

/** A shape by its name in Lucide or in `OWN_SHAPES`. */
export function traceShape(name: string): Shape {
  const parts = pathsOf(name)
    .flatMap((path) => svgpath(path).abs().toString().split(/(?=M)/))
    .map((part) => svgpath(part).rel().round(2).toString().replace(/\b0\./g, "."));
  const points = parts.map(pointsOn);
  const roles = LINES_ONLY.has(name)
    ? ROLE.line.repeat(parts.length)
    : (CORRECTED_ROLES[name] ?? guessRoles(points));
  if (roles.length !== parts.length) {
    throw new Error(`"${name}" has ${parts.length} parts. Update its CORRECTED_ROLES.`);
  }
  return { parts, roles, bounds: circleAround(points.flat()), ...FILL_EXTRAS[name] };
}
