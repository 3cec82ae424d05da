import { useRef, useState } from "react";
import { useLayoutEffect, useStableCallback } from "../../../foundation/dom/hooks.js";
import type { Path, UpdatePath } from "../contexts.js";
import { isEqual } from "./is-equal.js";

/** A controllable path whose changes add up, so that two pushes in one handler push twice. */
export function usePath(
  controlled: Path | undefined,
  defaultPath: Path,
  onChange: ((path: never[]) => void) | undefined,
): [Path, UpdatePath] {
  const [own, setOwn] = useState(defaultPath);
  const path = controlled ?? own;
  const latest = useRef(path);
  useLayoutEffect(() => {
    latest.current = path;
  });

  const update = useStableCallback<Parameters<UpdatePath>, void>((change) => {
    const next = [...change(latest.current)];
    if (isEqual(next, latest.current)) return;
    latest.current = next;
    // When controlled too: the commit that follows forgets a change that the owner has refused.
    setOwn(next);
    onChange?.(next as never[]);
  });
  return [path, update];
}
