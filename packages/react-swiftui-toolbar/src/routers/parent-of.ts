import { warnOnce } from "../foundation/settings/warn.js";
import type { RouterStackProps } from "./types.js";

const BASE = "https://app.invalid";
const MAX_DEPTH = 100;

const defaultParentOf = (pathname: string): string | null => (pathname === "/" ? null : "/");

/** The pathname of a path in this site. Browsers read `//host`, `/\host` and `/.//host` as others. */
function pathnameInSite(path: unknown): string | undefined {
  if (typeof path !== "string" || !/^\/(?![\s/\\])/.test(path)) return;
  return new URL(path, BASE).pathname.startsWith("//") ? undefined : path.split(/[?#]/)[0];
}

/** What `parentOf` gives for a page, or the default if that leads out of the site or to no root. */
export function resolveParent(
  pathname: string,
  parentOf: RouterStackProps["parentOf"] = defaultParentOf,
): string | null {
  const chain = [pathname];
  const parent = parentOf(pathname);
  for (let next = parent; next !== null;) {
    const ancestor = pathnameInSite(next);
    if (!ancestor || chain.includes(ancestor) || chain.length > MAX_DEPTH) {
      if (process.env.NODE_ENV !== "production") warnOfChain(chain, next, !!ancestor);
      return defaultParentOf(pathname);
    }
    chain.push(ancestor);
    next = parentOf(ancestor);
  }
  return parent;
}

function warnOfChain(chain: string[], last: unknown, isInSite: boolean): void {
  warnOnce(
    isInSite
      ? `<RouterStack parentOf> never reaches a root page (${chain.slice(0, 4).join(" → ")} → …), ` +
          'so Back leads to "/" instead. Return null for a page that has no parent.'
      : `<RouterStack parentOf> returned ${JSON.stringify(last)} for "${chain.at(-1)}", which is ` +
          'not a path in this site, so Back leads to "/" instead. Return a path that starts with ' +
          "one slash, or null for a root page.",
  );
}
