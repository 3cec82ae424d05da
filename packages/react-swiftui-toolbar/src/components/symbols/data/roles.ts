import { ROLE } from "../types.js";
import { areaOf, contains, distance, lengthOf, pointsOnLine, type Point } from "./geometry.js";

/** Within this distance, two lines look like one. */
const TOUCHING = 1.1;
/** A ring around less than this has no space left for a middle, as a gear's axle has none. */
const LARGEST_HOLE = 30;

const touches = (line: Point[], point: Point): boolean =>
  line.some((each) => distance(each, point) < TOUCHING);

const shareOf = (points: Point[], test: (point: Point) => boolean): number =>
  points.filter(test).length / points.length;

const isClosed = (part: Point[]): boolean =>
  areaOf(part) > 1 && distance(part[0]!, part.at(-1)!) < lengthOf(part) / 4;

/** Guesses the role of each part of a shape in its filled variant. */
export function guessRoles(parts: Point[][]): string {
  const areas = parts.map(areaOf);
  const largest = Math.max(...areas);

  // A lid closes a bin. But it also closes the handle, which is why only the largest part counts.
  const isClosedByOthers = (part: Point[]): boolean => {
    const others = parts.filter((other) => other !== part).flat();
    const gap = pointsOnLine(part[0]!, part.at(-1)!);
    return shareOf(gap, (point) => touches(others, point)) > 0.8;
  };
  const isBody = parts.map(
    (part, index) =>
      isClosed(part) || (areas[index] === largest && largest > 20 && isClosedByOthers(part)),
  );

  const roles = parts.map((part, index) => {
    const around = parts.filter((_, other) => isBody[other] && areas[other]! > areas[index]!);
    const isInside = (point: Point): boolean =>
      around.some((body) => contains(body, point) && !touches(body, point));
    if (shareOf(part, isInside) <= 0.5) return isBody[index] ? ROLE.body : ROLE.line;
    return isBody[index] && areas[index]! < LARGEST_HOLE ? ROLE.hole : ROLE.cut;
  });
  return roles.join("");
}
