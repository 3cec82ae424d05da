"use client";

import { useContext, useState } from "react";
import { cleanUpAll } from "../../foundation/dom/elements.js";
import { useLayoutEffect } from "../../foundation/dom/hooks.js";
import { ScreenContext } from "../store/contexts.js";
import { watchBarInsets, type BarInsets, type InsetWatcher } from "./bar-insets.js";

const NO_INSETS: BarInsets = { top: 0, bottom: 0 };

/**
 * How many pixels of the nearest screen its bars cover, as `--toolbar-inset-top` and
 * `--toolbar-inset-bottom` say in CSS. Both are 0 in the first render, and outside a screen.
 */
export function useBarInsets(): BarInsets {
  const store = useContext(ScreenContext);
  const [insets, setInsets] = useState(NO_INSETS);

  useLayoutEffect(() => {
    let watcher: InsetWatcher | undefined;
    let reported: BarInsets | undefined;
    const report = (): void => {
      if (!store?.elements) return;
      const next = (watcher ??= watchBarInsets(store.elements.screen, report)).read();
      if (next.top !== reported?.top || next.bottom !== reported.bottom) setInsets(next);
      reported = next;
    };
    report();
    // A layout is reported in its own commit, so that no frame is painted with the old insets.
    return cleanUpAll(store?.laidOut.subscribe(report), () => watcher?.dispose());
  }, [store]);

  return insets;
}
