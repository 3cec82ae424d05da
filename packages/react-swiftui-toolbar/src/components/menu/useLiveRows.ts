import { useState } from "react";
import { flushSync } from "react-dom";
import { EVERY_CHANGE } from "../../foundation/dom/copy.js";
import { useLayoutEffect, useStableCallback } from "../../foundation/dom/hooks.js";
import { visibleProxyFor } from "../../bars/store/visible-proxy.js";
import { membersOf, readMenu, type Row } from "./rows.js";

interface LiveRows {
  rows: Row[];
  /** The button, or More once the button has overflowed. */
  anchor: HTMLElement;
}

/** A menu's rows, read from its hidden controls again before each frame in which they change. */
export function useLiveRows(
  button: HTMLElement,
  readSections: (() => Node[][]) | undefined,
  isOpen: boolean,
): LiveRows {
  const readWith = (sections: typeof readSections): LiveRows => ({
    rows: readMenu(sections?.() ?? [membersOf(button)]),
    anchor: visibleProxyFor(button),
  });
  const [live, setLive] = useState(() => readWith(readSections));
  const read = useStableCallback(() => readWith(readSections));

  useLayoutEffect(() => {
    // A closing menu keeps the rows that it had.
    if (!isOpen) return;
    const observer = new MutationObserver(() => flushSync(refresh));
    function refresh(): void {
      const next = read();
      const scope = next.anchor.closest("[data-bar]") ?? button.nextElementSibling;
      if (scope) observer.observe(scope, EVERY_CHANGE);
      setLive(next);
    }
    refresh();
    return () => observer.disconnect();
  }, [button, isOpen, read]);

  return live;
}
