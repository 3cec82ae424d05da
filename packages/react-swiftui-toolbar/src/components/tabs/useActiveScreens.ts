import { useContext, useState, type RefObject } from "react";
import { cleanUpAll } from "../../foundation/dom/elements.js";
import { FrontScreensContext } from "../../bars/store/contexts.js";
import { createFrontScreens, type FrontScreens } from "../../bars/store/front-screens.js";
import type { ScreenElements, ScreenStore } from "../../bars/store/store.js";

export type ActiveScreen = ScreenStore & { elements: ScreenElements };

export interface ActiveScreens extends FrontScreens {
  /** The active screens in the view's content. Those of sheets are outside it. */
  list: () => ActiveScreen[];
}

/** Follows the screens beneath it, once it is provided as `FrontScreensContext`. */
export function useActiveScreens(rootRef: RefObject<HTMLElement | null>): ActiveScreens {
  const outer = useContext(FrontScreensContext);
  return useState((): ActiveScreens => {
    const screens = createFrontScreens(outer);
    const stores = new Set<ScreenStore>();
    return {
      ...screens,
      add(store) {
        stores.add(store);
        return cleanUpAll(() => stores.delete(store), screens.add(store));
      },
      list: () =>
        [...stores].filter(
          (store): store is ActiveScreen =>
            !!store.elements && !!rootRef.current?.contains(store.elements.screen),
        ),
    };
  })[0];
}
