import { type RefObject, useEffect, useEffectEvent } from "react";
import { forwardSignOf } from "../direction.js";

interface ViewerKeyHandlers {
  onStep: (steps: number) => void;
  onToggleBars: () => void;
  onEscape: () => void;
}

/**
 * The arrow keys page, Space hides the bars and Escape closes, anywhere in the pager's screen. They are
 * not shortcuts of the bars' buttons, since they must also work while the bars are hidden.
 */
export function useViewerKeys(
  pagerRef: RefObject<HTMLElement | null>,
  { onStep, onToggleBars, onEscape }: ViewerKeyHandlers,
): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const screen = pagerRef.current?.closest("[data-screen]");
    const { key, target } = event;
    if (!screen || !(target instanceof Element) || target.closest("[data-screen]") !== screen)
      return;
    if (
      event.defaultPrevented ||
      event.altKey ||
      event.ctrlKey ||
      event.metaKey ||
      target.closest("[role=menu]")
    )
      return;

    if (key === "ArrowRight" || key === "ArrowLeft")
      onStep((key === "ArrowRight" ? 1 : -1) * forwardSignOf(screen));
    else if (key === " " && !target.closest("button")) onToggleBars();
    else if (key === "Escape") onEscape();
    else return;
    event.preventDefault();
  });

  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    window.addEventListener("keydown", listener);
    return () => window.removeEventListener("keydown", listener);
  }, []);
}
