import svgpath from "svgpath";

export type Point = [x: number, y: number];

const CURVE_STEPS = [0.25, 0.5, 0.75, 1];

export const distance = ([x1, y1]: Point, [x2, y2]: Point): number =>
  Math.sqrt((x2 - x1) ** 2 + (y2 - y1) ** 2);

const between = ([x1, y1]: Point, [x2, y2]: Point, t: number): Point => [
  x1 + (x2 - x1) * t,
  y1 + (y2 - y1) * t,
];

function pointOnCurve(controls: Point[], t: number): Point {
  const next = controls.slice(1).map((point, index) => between(controls[index]!, point, t));
  return next.length > 1 ? pointOnCurve(next, t) : next[0]!;
}

/** Points along a line, about a unit apart, without its start. */
export function pointsOnLine(from: Point, to: Point): Point[] {
  const length = Math.ceil(distance(from, to));
  return Array.from({ length }, (_, index) => between(from, to, (index + 1) / length));
}

/** Points along one subpath, about a unit apart. */
export function pointsOn(path: string): Point[] {
  const points: Point[] = [];
  const lineTo = (to: Point): void => void points.push(...pointsOnLine(points.at(-1)!, to));
  const segments = svgpath(path).abs().unarc().unshort();
  segments.iterate(([command, ...values], _, x, y) => {
    const pairs = values.flatMap((value, index): Point[] =>
      index % 2 ? [[values[index - 1]!, value]] : [],
    );
    if (command === "M") points.push(...pairs);
    else if (command === "H") lineTo([values[0]!, y]);
    else if (command === "V") lineTo([x, values[0]!]);
    else if (command === "Z") lineTo(points[0]!);
    else for (const t of CURVE_STEPS) lineTo(pointOnCurve([[x, y], ...pairs], t));
  });
  return points;
}

export function lengthOf(points: Point[]): number {
  return points.reduce((sum, point, index) => sum + distance(points[index - 1] ?? point, point), 0);
}

export function areaOf(polygon: Point[]): number {
  const doubled = polygon.reduce((sum, [x, y], index) => {
    const [lastX, lastY] = polygon.at(index - 1)!;
    return sum + lastX * y - x * lastY;
  }, 0);
  return Math.abs(doubled) / 2;
}

export function contains(polygon: Point[], [x, y]: Point): boolean {
  const crossings = polygon.filter(([x1, y1], index) => {
    const [x2, y2] = polygon.at(index - 1)!;
    return y1 > y !== y2 > y && x < x1 + ((x2 - x1) * (y - y1)) / (y2 - y1);
  });
  return crossings.length % 2 === 1;
}

/** The circle about the middle of the points' box that holds them all. */
export function circleAround(points: Point[]): [x: number, y: number, radius: number] {
  const middle = (values: number[]): number => (Math.min(...values) + Math.max(...values)) / 2;
  const round = (value: number): number => Math.round(value * 10) / 10;
  const center: Point = [middle(points.map(([x]) => x)), middle(points.map(([, y]) => y))];
  const radius = Math.max(...points.map((point) => distance(center, point)));
  return [round(center[0]), round(center[1]), round(radius)];
}
