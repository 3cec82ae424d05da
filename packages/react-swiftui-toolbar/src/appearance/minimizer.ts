import { cleanUpAll, listen } from "../dom/elements.js";
import { targetOf } from "../dom/focus.js";
import type { ScreenElements } from "../registry/store.js";

export interface Minimizer {
  isMinimized: () => boolean;
  dispose: () => void;
}

interface MinimizerOptions {
  /** The sign of the scrolling that minimizes: 1 is down. */
  direction: 1 | -1;
  bar: () => Element | null;
  onChange: () => void;
}

/** How far the content has to go one way, so that a resting finger changes nothing. */
const LEAST_TRAVEL = 24;

const IN_USE = ":focus-visible,[aria-expanded=true],[role=search][data-state=open]";

/** Follows whether a bar is minimized. Each scroll event costs it one read and no write. */
export function createMinimizer(
  { screen, scroller }: ScreenElements,
  { direction, bar, onChange }: MinimizerOptions,
): Minimizer {
  let isMinimized = false;
  let lastTop = scroller.scrollTop;
  let travel = 0;

  function set(next: boolean): void {
    travel = 0;
    if (next === isMinimized) return;
    isMinimized = next;
    onChange();
  }

  function follow(): void {
    const top = Math.max(0, scroller.scrollTop);
    const step = (top - lastTop) * direction;
    // Bouncing back from past the end is not scrolling up.
    const isBouncing = top < lastTop && top > 0 && !screen.hasAttribute("data-under-bottom");
    lastTop = top;
    if (isBouncing) return;
    travel = step * travel < 0 ? step : travel + step;
    if (travel <= -LEAST_TRAVEL || (top === 0 && direction > 0)) set(false);
    else if (travel >= LEAST_TRAVEL) set(isMinimized || !bar()?.querySelector(IN_USE));
  }

  const restore = (event: Event): void => {
    if (bar()?.contains(targetOf(event) ?? null)) set(false);
  };

  return {
    isMinimized: () => isMinimized,
    dispose: cleanUpAll(
      listen(scroller, { scroll: follow }, { passive: true }),
      listen(screen, { click: restore, focusin: restore }),
    ),
  };
}
