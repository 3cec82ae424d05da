/** Only a value that holds itself goes this deep. */
const DEEPEST = 32;

function isData(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);
}

/** Compares arrays, plain objects and dates by content, and everything else by identity. */
export function isEqual(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (a instanceof Date && b instanceof Date) return +a === +b;
  return (
    isData(a) &&
    isData(b) &&
    depth < DEEPEST &&
    Array.isArray(a) === Array.isArray(b) &&
    Object.keys(a).length === Object.keys(b).length &&
    Object.keys(a).every((key) => key in b && isEqual(a[key], b[key], depth + 1))
  );
}
