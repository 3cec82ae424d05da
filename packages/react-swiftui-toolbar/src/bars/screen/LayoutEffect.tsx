"use client";

import { useContext, useMemo, useReducer, useRef, type RefObject } from "react";
import { useLayoutEffect } from "../../foundation/dom/hooks.js";
import { DATA_FROM_SERVER } from "../../foundation/protocol.js";
import { BAR_LABELS } from "../../foundation/settings/labels/bars.js";
import { expectStyles, lookForStylesNear } from "../../foundation/settings/missing-styles.js";
import { useLabels, usePlatform, useSettings } from "../../foundation/settings/settings.js";
import { createLayoutEngine, type LayoutEngine, type LayoutOptions } from "../engine/engine.js";
import { InSheetContext } from "../store/contexts.js";
import type { ScreenStore } from "../store/store.js";
import { elementsOf } from "./screen-elements.js";

interface LayoutEffectProps {
  store: ScreenStore;
  /** The screen's last element before this one; the others are found from it. */
  bottomBarsRef: RefObject<HTMLElement | null>;
  defaultTitleMode: LayoutOptions["defaultTitleMode"];
}

/**
 * Runs the layout once for each commit that changes a declaration. It renders nothing, and comes
 * last in its screen, so that its effect follows those of all the items.
 */
export function LayoutEffect({ store, bottomBarsRef, defaultTitleMode }: LayoutEffectProps): null {
  const { rules, overflow } = useSettings();
  const platform = usePlatform();
  const inSheet = useContext(InSheetContext);
  const labels = useLabels(BAR_LABELS);
  const options = useMemo(
    (): LayoutOptions => ({ platform, rules, overflow, inSheet, labels, defaultTitleMode }),
    [platform, rules, overflow, inSheet, labels, defaultTitleMode],
  );
  const [version, advance] = useReducer((count: number) => count + 1, 0);
  const engine = useRef<LayoutEngine>(undefined);
  const isStale = useRef(true);

  useLayoutEffect(() => {
    const unsubscribe = store.declared.subscribe(() => {
      if (!isStale.current) advance();
      isStale.current = true;
    });
    return () => {
      unsubscribe();
      engine.current?.dispose();
      engine.current = undefined;
    };
  }, [store]);

  useLayoutEffect(() => {
    const screen = bottomBarsRef.current?.parentElement;
    if (!screen) return;
    if (process.env.NODE_ENV !== "production") {
      lookForStylesNear(screen);
      expectStyles("core", "A screen");
      if (screen.hasAttribute(DATA_FROM_SERVER))
        expectStyles("server", "A screen that a server has rendered");
    }
    engine.current ??= createLayoutEngine(store, elementsOf(screen), options);
    isStale.current = false;
    engine.current.update(options);
  }, [store, bottomBarsRef, options, version]);

  return null;
}
