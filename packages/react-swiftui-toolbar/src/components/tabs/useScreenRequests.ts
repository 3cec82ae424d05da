import { useState } from "react";
import { appendElement, cleanUpAll, setAttribute } from "../../foundation/dom/elements.js";
import { useLayoutEffect } from "../../foundation/dom/hooks.js";
import { tabBarAppearanceOf, tabBarAppearances } from "../appearance/tab-bar.js";
import type { BarAppearance } from "../appearance/types.js";
import type { ActiveScreens } from "./useActiveScreens.js";

/** What the active screens ask of the tab bar. */
interface ScreenRequests extends BarAppearance {
  /** A screen's search field takes the bar's place. */
  isSearching?: boolean;
}

/** The blur under the tab bar belongs to the screen, so that it has its colour and its transitions. */
function addScrollEdge(bars: HTMLElement): void {
  if (!bars.querySelector(".tb-tab-edge")) bars.prepend(appendElement(bars, "tb-edge tb-tab-edge"));
}

/**
 * Reads the active screens' requests, and marks each screen with its own. A covered screen keeps its
 * mark, and so its insets, which holds its content still during a transition.
 */
export function useScreenRequests(screens: ActiveScreens, allowsSearch: boolean): ScreenRequests {
  const [requests, setRequests] = useState<ScreenRequests>({});

  useLayoutEffect(() => {
    let reported: string | undefined;
    const update = (): void => {
      const all: ScreenRequests = {};
      for (const store of screens.list()) {
        const { screen, bottomBars } = store.elements;
        addScrollEdge(bottomBars);
        const appearance = tabBarAppearanceOf(store);
        const isHidden = appearance.visibility === "hidden";
        const isSearching =
          allowsSearch && !!bottomBars.querySelector("[data-bar=bottom] .tb-search");
        setAttribute(screen, "data-tab-bar", isHidden ? "hidden" : isSearching && "search");
        Object.assign(all, appearance, isSearching && { isSearching });
      }
      if (reported !== JSON.stringify(all)) setRequests(all);
      reported = JSON.stringify(all);
    };
    update();
    return cleanUpAll(screens.subscribe(update), tabBarAppearances.subscribe(update));
  }, [screens, allowsSearch]);

  return requests;
}
