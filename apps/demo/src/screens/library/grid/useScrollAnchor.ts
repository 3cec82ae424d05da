import { useLayoutEffect, useRef } from "react";
import { useScrollContainer } from "react-swiftui-toolbar";
import * as v from "valibot";
import { recallPlace, rememberPlace } from "../../../storage/place.js";

/**
 * Keeps the same photos in view when the grid's size changes, and after a reload. `heightPerPhoto` is
 * a row's height over its number of photos, or 0 while the grid is not complete.
 */
export function useScrollAnchor(name: string, heightPerPhoto: number): void {
  const scroller = useScrollContainer();
  const photosAbove = useRef<number>(undefined);

  useLayoutEffect(() => {
    if (!scroller || !heightPerPhoto) return;
    const key = `scroll.${name}`;
    photosAbove.current ??= recallPlace(key, v.number()) ?? 0;
    scroller.scrollTo({ top: photosAbove.current * heightPerPhoto });

    const follow = (): void => void (photosAbove.current = scroller.scrollTop / heightPerPhoto);
    const remember = (): void => rememberPlace(key, photosAbove.current);
    scroller.addEventListener("scroll", follow, { passive: true });
    window.addEventListener("pagehide", remember);
    return () => {
      scroller.removeEventListener("scroll", follow);
      window.removeEventListener("pagehide", remember);
      if (recallPlace(key, v.number())) rememberPlace(key, 0);
    };
  }, [scroller, name, heightPerPhoto]);
}
