export const EDGE_DISTANCE = 8;

interface CollisionProps {
  collisionBoundary: HTMLElement | HTMLElement[] | undefined;
  collisionPadding: number;
  avoidCollisions: boolean;
}

/** The props that keep a Radix popup inside `boundary`. */
export function keepInside(boundary: CollisionProps["collisionBoundary"]): CollisionProps {
  return {
    collisionBoundary: boundary,
    collisionPadding: EDGE_DISTANCE,
    // In jsdom nothing fits, and trying every side can outlast a Jest test's window, and crash.
    avoidCollisions: typeof Animation !== "undefined",
  };
}
