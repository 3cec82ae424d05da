import { cleanUpAll, createResizeObserver, listen } from "../../foundation/dom/elements.js";
import { activeElementNear, focus, isFocusLost } from "../../foundation/dom/focus.js";
import { isTextField } from "../../foundation/dom/input.js";
import { focusScroller } from "../../bars/screen/focus-scroller.js";
import type { ScreenElements, ScreenStore } from "../../bars/store/store.js";
import { findControl, type ControlId } from "./control-id.js";
import { scrollTo } from "./scroll.js";

/**
 * Calls `attempt` now, after the bars' layout, and before the first paint, by when the router has
 * done its own scrolling. If it then returns false, the content may still be loading, so it is
 * called on each change of size, until it returns true or the user does anything.
 */
function keepTrying({ scroller }: ScreenElements, attempt: () => boolean): () => void {
  let isStopped = false;
  const observer = createResizeObserver(scroller, () => attempt() && stop());
  const onInput = (): void => stop();
  const stop = cleanUpAll(
    listen(
      window,
      { wheel: onInput, pointerdown: onInput, keydown: onInput },
      { capture: true, passive: true },
    ),
    () => {
      isStopped = true;
      observer?.disconnect();
    },
  );
  for (const child of scroller.children) observer?.observe(child);
  attempt();
  queueMicrotask(() => isStopped || attempt());
  return stop;
}

export function restoreScroll(elements: ScreenElements, top: number): () => void {
  return keepTrying(elements, () => scrollTo(elements, top));
}

/** Moves the focus into a new page: to `link` once that is rendered, and else to its scroller. */
export function restoreFocus(
  store: ScreenStore,
  elements: ScreenElements,
  focusedBefore: HTMLElement | null,
  link: ControlId | undefined,
): () => void {
  const { screen } = elements;
  const focused = (): HTMLElement | null => activeElementNear(screen);
  // A control that both pages share would keep it, and a screen reader would say nothing.
  const isLeftOver = focused() === focusedBefore && screen.contains(focusedBefore);
  if (isLeftOver && !isTextField(focused())) focusedBefore?.blur();

  return keepTrying(elements, () => {
    // Focus in another part of the document, such as a tab bar, is where it should be.
    if (!isFocusLost(screen) && !screen.contains(focused())) return true;
    const control = link && findControl(screen, link);
    focus(control);
    if (isFocusLost(screen)) focusScroller(store);
    return link ? focused() === control : !isFocusLost(screen);
  });
}
