import { useContext, useState } from "react";
import { flushSync } from "react-dom";
import { EVERY_CHANGE } from "../../foundation/dom/copy.js";
import { useLayoutEffect, useStableCallback } from "../../foundation/dom/hooks.js";
import type { BarName } from "../../bars/bar/bar-table.js";
import { overflowSections } from "../../bars/bar/more-sections.js";
import { ScreenContext } from "../../bars/store/contexts.js";
import { visibleProxyFor } from "../../bars/store/visible-proxy.js";
import { isSameMenu, membersOf, readMenu, type Row } from "./rows.js";

/** Where a menu's rows come from: what has overflowed a bar, or these elements, by section. */
export type RowSource = BarName | (() => Node[][]);

interface LiveRows {
  rows: Row[];
  /** The button, or More once the button has overflowed. */
  anchor: HTMLElement;
}

/** False for what the press that opens a menu does to the bar. */
function mayChangeRows({ target, attributeName }: MutationRecord, button: HTMLElement): boolean {
  if (!attributeName) return true;
  if (attributeName === "tabindex" || (target as Element).matches("[data-capsule]")) return false;
  return target !== button || !/^(aria-expanded|aria-controls|data-state)$/.test(attributeName);
}

/** A menu's rows, read from its hidden controls again before each frame in which they change. */
export function useLiveRows(
  button: HTMLElement,
  source: RowSource | undefined,
  isOpen: boolean,
): LiveRows {
  const store = useContext(ScreenContext);
  const readNow = (): LiveRows => ({
    rows: readMenu(
      typeof source === "string"
        ? overflowSections(store?.layout?.bars.get(source))
        : (source?.() ?? [membersOf(button)]),
    ),
    anchor: visibleProxyFor(button),
  });
  const [first] = useState(readNow);
  const [live, setLive] = useState(first);
  const read = useStableCallback(readNow);
  const readsSiblings = typeof source === "function";

  useLayoutEffect(() => {
    // A closing menu keeps the rows that it had.
    if (!isOpen) return;
    const observer = new MutationObserver((records) => {
      if (!records.some((record) => mayChangeRows(record, button))) return;
      observe();
      flushSync(() => setLive(read()));
    });
    function observe(): void {
      const near = readsSiblings ? button.parentElement : button.nextElementSibling;
      const scope = visibleProxyFor(button).closest("[data-bar]") ?? near;
      if (scope) observer.observe(scope, EVERY_CHANGE);
    }
    observe();
    // The commit that mounted the menu may have changed its controls too.
    const now = read();
    if (!isSameMenu(now.rows, first.rows)) setLive(now);
    return () => observer.disconnect();
  }, [button, isOpen, read, readsSiblings, first]);

  return live;
}
