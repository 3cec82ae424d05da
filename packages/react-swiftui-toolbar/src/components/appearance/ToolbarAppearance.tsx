"use client";

import { useContext, useRef, type ReactElement } from "react";
import { useLayoutEffect } from "../../foundation/dom/hooks.js";
import { warnOnce } from "../../foundation/settings/warn.js";
import { ScreenContext } from "../../bars/store/contexts.js";
import { isMaterial } from "./paint.js";
import { declare, withdraw } from "./stylist.js";
import { declareForTabBar } from "./tab-bar.js";
import type { BarAppearance, ScreenBar, StyledBar } from "./types.js";
import { expectStyles } from "../../foundation/settings/missing-styles.js";

export interface ToolbarAppearanceProps extends BarAppearance {
  /**
   * The bar, or the bars, that it styles.
   * @default "navigationBar"
   */
  for?: StyledBar | readonly StyledBar[];
}

const BARS: ScreenBar[] = ["navigationBar", "bottomBar"];

/** Where there is no `CSS` to ask, as in jsdom, any background passes. */
const isBackground = (value: string): boolean =>
  isMaterial(value) || globalThis.CSS?.supports?.("background", value) !== false;

function warnOfMisuse(isInScreen: boolean, bars: StyledBar[], background?: string): void {
  if (!isInScreen) {
    warnOnce(
      "<ToolbarAppearance> is outside any screen, so it has no bar to style. " +
        "Put it inside a <NavigationStack> or a <Sheet>.",
    );
  }
  for (const bar of bars.filter((each) => each !== "tabBar" && !BARS.includes(each))) {
    warnOnce(
      `<ToolbarAppearance for="${bar}"> names no bar, so it does nothing. ` +
        'Use "navigationBar", "bottomBar" or "tabBar".',
    );
  }
  if (background && !isBackground(background)) {
    warnOnce(
      `<ToolbarAppearance background="${background}"> is ignored, because the browser cannot paint ` +
        'it. Use a CSS colour or gradient, or a material such as "thinMaterial".',
    );
  }
}

/** Styles a bar of the screen around it. Several add up, and the last one declared wins. */
export function ToolbarAppearance({
  for: wanted = "navigationBar",
  background,
  ...appearance
}: ToolbarAppearanceProps): ReactElement {
  if (process.env.NODE_ENV !== "production") expectStyles("appearance", "<ToolbarAppearance>");
  const store = useContext(ScreenContext);
  const ref = useRef<HTMLSpanElement>(null);
  const bars = [wanted].flat();

  useLayoutEffect(() => {
    const marker = ref.current;
    if (process.env.NODE_ENV !== "production") warnOfMisuse(!!store, bars, background);
    if (!store || !marker) return;
    const paintable = background && isBackground(background) ? background : undefined;
    const declared = { ...appearance, background: paintable };
    for (const bar of BARS) {
      if (bars.includes(bar)) declare(store, bar, marker, declared);
      else withdraw(store, bar, marker);
    }
    declareForTabBar(store, marker, bars.includes("tabBar") ? declared : undefined);
  });

  useLayoutEffect(() => {
    const marker = ref.current;
    if (!store || !marker) return;
    return () => {
      for (const bar of BARS) withdraw(store, bar, marker);
      declareForTabBar(store, marker);
    };
  }, [store]);

  // It gives the order of declaration, and tells the stylesheet what to hide before hydration.
  const hides = appearance.visibility === "hidden" ? bars.join(" ") : undefined;
  return <span ref={ref} hidden data-hides={hides} />;
}
