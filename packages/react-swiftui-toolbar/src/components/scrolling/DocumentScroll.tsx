"use client";

import { useContext, useEffect, useRef, useState, type ReactElement } from "react";
import { BeforeCommit } from "../../foundation/dom/BeforeCommit.js";
import { windowOf } from "../../foundation/dom/elements.js";
import { useLayoutEffect } from "../../foundation/dom/hooks.js";
import { expectStyles } from "../../foundation/settings/missing-styles.js";
import { warnOnce } from "../../foundation/settings/warn.js";
import { jumpTo } from "../../bars/screen/scrollport.js";
import { ScreenContext } from "../../bars/store/contexts.js";
import { useIsScreenActive } from "../../bars/store/screen-state.js";
import type { ScreenStore } from "../../bars/store/store.js";
import { connectToDocument } from "./document.js";

interface DocumentScrollProps {
  /** The stack's last screen. */
  front: ScreenStore;
}

/**
 * Gives the document's scroll position to a stack's front screen. A screen that is covered or leaves
 * takes its position into its own scroller, so that it does not move as it slides out. Render this
 * before the screens, whose effects may then scroll the document themselves.
 */
export function DocumentScroll({ front }: DocumentScrollProps): ReactElement {
  // A stack that is out of sight, as in another tab, leaves the document to the one that shows.
  const next = useIsScreenActive() ? front : undefined;
  const owner = useRef(next);
  const [positions] = useState(() => new WeakMap<ScreenStore, number>());
  useMisuseWarnings();

  // After the commit, a shorter document would have lost the position.
  function savePosition(): void {
    const store = owner.current;
    if (store === next || !store?.elements) return;
    const { screen } = store.elements;
    positions.set(store, windowOf(screen).scrollY);
    jumpTo(screen.ownerDocument.documentElement, 0);
  }

  useLayoutEffect(() => {
    const former = owner.current;
    owner.current = next;
    if (former === next) return;
    if (former?.elements) jumpTo(former.elements.scroller, positions.get(former) ?? 0);
    if (next?.elements) {
      jumpTo(next.elements.screen.ownerDocument.documentElement, positions.get(next) ?? 0);
    }
  }, [next, positions]);

  useEffect(() => next?.elements && connectToDocument(next.elements), [next]);

  return <BeforeCommit run={savePosition} />;
}

function useMisuseWarnings(): void {
  const outerScreen = useContext(ScreenContext);
  if (process.env.NODE_ENV === "production") return;
  expectStyles("scrolling", 'A stack with scroll="document"');
  if (outerScreen) {
    warnOnce(
      'A stack in a sheet, a column or another screen has scroll="document", but only a stack that is the page ' +
        "itself can scroll the document. Remove the prop from this stack.",
    );
  }
}
