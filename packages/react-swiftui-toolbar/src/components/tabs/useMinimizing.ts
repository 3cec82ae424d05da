import { useEffect, useRef, type RefObject } from "react";
import { cleanUpAll, setAttribute } from "../../foundation/dom/elements.js";
import { useStableCallback } from "../../foundation/dom/hooks.js";
import { createMinimizer, MINIMIZE_DIRECTIONS, type Minimizer } from "../appearance/minimizer.js";
import type { BarAppearance } from "../appearance/types.js";
import type { ActiveScreen, ActiveScreens } from "./useActiveScreens.js";

/**
 * Sets `data-minimized` on the root as the active screens scroll, with no React render. Returns a
 * function that expands the bar, and says whether it was minimized.
 */
export function useMinimizing(
  rootRef: RefObject<HTMLElement | null>,
  screens: ActiveScreens,
  behavior: BarAppearance["minimizeBehavior"] = "never",
  selected: unknown,
): () => boolean {
  const expand = useRef<() => boolean>(undefined);

  // A router's tabs share one screen, whose jump to another tab's position is not scrolling.
  useEffect(() => {
    const root = rootRef.current;
    const direction = MINIMIZE_DIRECTIONS[behavior];
    if (!root || !direction) return;
    let followed: ActiveScreen[] = [];
    let minimizers: Minimizer[] = [];
    const isMinimized = (): boolean => minimizers.some((each) => each.isMinimized());
    const onChange = (): void => setAttribute(root, "data-minimized", isMinimized());
    const bar = (): Element | null => root.querySelector(":scope > [data-bar=tab]");

    const restart = (next: ActiveScreen[]): void => {
      for (const minimizer of minimizers) minimizer.dispose();
      followed = next;
      minimizers = next.map(({ elements }) =>
        createMinimizer(elements, { direction, bar, onChange }),
      );
      onChange();
    };
    const follow = (): void => {
      const next = screens.list();
      if (next.length !== followed.length || next.some((each) => !followed.includes(each)))
        restart(next);
    };
    expand.current = () => {
      const wasMinimized = isMinimized();
      if (wasMinimized) restart(followed);
      return wasMinimized;
    };
    follow();
    return cleanUpAll(screens.subscribe(follow), () => restart([]));
  }, [rootRef, screens, behavior, selected]);

  return useStableCallback(() => !!expand.current?.());
}
