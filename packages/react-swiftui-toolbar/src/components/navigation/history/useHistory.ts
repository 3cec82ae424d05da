import { useContext, useEffect, useState, type RefObject } from "react";
import { createEmitter } from "../../../foundation/dom/emitter.js";
import { useStableCallback } from "../../../foundation/dom/hooks.js";
import { whenLoaded } from "../../../foundation/dom/lazy.js";
import type { Path, UpdatePath } from "../contexts.js";
import { historyCode } from "../lazy.js";
import { PresentationHistoryContext, type PresentationHistory } from "./presentation-history.js";

/** Ties a path to the browser's history, and returns what the presentations inside should use. */
export function useHistory(
  rootRef: RefObject<HTMLElement | null>,
  isOn: boolean | undefined,
  path: Path,
  updatePath: UpdatePath,
): PresentationHistory | null {
  const outer = useContext(PresentationHistoryContext);
  const getPath = useStableCallback(() => path);
  const [own] = useState(() => ({ ...createEmitter(), presentations: new Set<() => void>() }));
  const present = useStableCallback((requestClose: () => void) => {
    own.presentations.add(requestClose);
    own.emit();
    return () => {
      own.presentations.delete(requestClose);
      own.emit();
    };
  });

  useEffect(() => own.emit(), [own, path]);
  useEffect(() => {
    const root = rootRef.current;
    if (!isOn || !root) return;
    return whenLoaded(historyCode, ({ connectHistory }) =>
      connectHistory({ ...own, root, getPath, updatePath }, outer),
    );
  }, [rootRef, isOn, own, getPath, updatePath, outer]);

  return outer ?? (isOn ? present : null);
}
