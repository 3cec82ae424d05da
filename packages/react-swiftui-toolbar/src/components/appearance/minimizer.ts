import { adoptStyles } from "../../foundation/dom/adopt-styles.js";
import { cleanUpAll, listen } from "../../foundation/dom/elements.js";
import { targetOf } from "../../foundation/dom/input.js";
import { DATA_UNDER_BOTTOM } from "../../foundation/protocol.js";
import type { ScreenElements } from "../../bars/store/store.js";
import { scrollportOf } from "../../bars/screen/scrollport.js";
import css from "./minimized.css?inline";

export interface Minimizer {
  isMinimized: () => boolean;
  dispose: () => void;
}

interface MinimizerOptions {
  /** The sign of the scrolling that minimizes: 1 is down. */
  direction: 1 | -1;
  bar: () => Element | null;
  /** Where a search may be that belongs to the bar without being in it. */
  drawer?: Element;
  onChange: () => void;
}

export const MINIMIZE_DIRECTIONS = { onScrollDown: 1, onScrollUp: -1, never: undefined } as const;

/** How far the content has to go one way, so that a resting finger changes nothing. */
const LEAST_TRAVEL = 24;

const OPEN_SEARCH = "[role=search][data-state=open]";
const IN_USE = `:focus-visible,[aria-expanded=true],${OPEN_SEARCH}`;

/** Follows whether a bar is minimized. Each scroll event costs it one read and no write. */
export function createMinimizer(
  { screen, scroller }: ScreenElements,
  { direction, bar, drawer, onChange }: MinimizerOptions,
): Minimizer {
  adoptStyles(screen, css);
  let isMinimized = false;
  let lastTop = scrollportOf(scroller).scrollTop;
  let travel = 0;

  function set(next: boolean): void {
    travel = 0;
    if (next === isMinimized) return;
    isMinimized = next;
    onChange();
  }

  const isInUse = (): boolean =>
    !!(bar()?.querySelector(IN_USE) ?? drawer?.querySelector(OPEN_SEARCH));

  function follow(): void {
    const top = Math.max(0, scrollportOf(scroller).scrollTop);
    const step = (top - lastTop) * direction;
    // Bouncing back from past the end is not scrolling up.
    const isBouncing = top < lastTop && top > 0 && !screen.hasAttribute(DATA_UNDER_BOTTOM);
    lastTop = top;
    if (isBouncing) return;
    travel = step * travel < 0 ? step : travel + step;
    if (travel <= -LEAST_TRAVEL || (top === 0 && direction > 0)) set(false);
    else if (travel >= LEAST_TRAVEL) set(isMinimized || !isInUse());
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
