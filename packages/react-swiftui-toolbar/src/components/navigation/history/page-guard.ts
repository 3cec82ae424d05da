import { cleanUpAll, listen } from "../../../foundation/dom/elements.js";
import { DATA_BACK_ACTION } from "../../../foundation/protocol.js";
import type { ScreenStore } from "../../../bars/store/store.js";
import { pageOf } from "./history-entry.js";

/** The page that a router shows in a stack's one screen. */
export interface RouterPage {
  store: ScreenStore;
  /** Whether the page is neither on its way back nor waiting for another to render. */
  isSettled: () => boolean;
}

/**
 * A router leaves its page as soon as the browser does. So a page whose `BackButton` has an action
 * keeps an unused entry, which the app's own traversals pass over and the browser's Back stops at.
 */
interface PageGuard {
  /** The button that decides whether the page is left. */
  findButton: () => HTMLElement | undefined;
  /** Call it for each traversal. A pop must add no entry, so none is added until the next input. */
  pause: () => void;
  /** Call it when other code has added or replaced an entry. */
  afterWrite: (isPush: boolean) => void;
  dispose: () => void;
}

/** Calls `holdEntry` whenever a router's page may be in need of that entry. */
export function guardPage(
  view: Window,
  getPage: () => RouterPage | undefined,
  holdEntry: () => void,
): PageGuard {
  // Chrome's Back skips a page that adds an entry before any input.
  let mayHold = false;
  let address = pageOf(view);
  let timer: number | undefined;
  let stopWatchingLayout: (() => void) | undefined;

  // Not the whole screen, in which Next may keep hidden pages.
  const findButton = (): HTMLElement | undefined =>
    getPage()?.store.elements?.topBars.querySelector<HTMLElement>(
      `[${DATA_BACK_ACTION}]:not([href])`,
    ) ?? undefined;

  /** A task later, when the app has answered the input and may be leaving. */
  function check(): void {
    view.clearTimeout(timer);
    timer = view.setTimeout(() => {
      if (mayHold && findButton() && getPage()?.isSettled()) holdEntry();
    });
  }

  function onInput(): void {
    const page = getPage();
    if (!page) return;
    mayHold = true;
    // The button may mount much later.
    stopWatchingLayout?.();
    stopWatchingLayout = page.store.laidOut.subscribe(check);
    check();
  }

  return {
    findButton,
    pause() {
      mayHold = false;
      address = pageOf(view);
    },
    afterWrite(isPush) {
      // On a page that was opened directly, a pop is a replace.
      if (!isPush && address !== pageOf(view)) mayHold = false;
      address = pageOf(view);
      if (mayHold) check();
    },
    dispose: cleanUpAll(
      listen(view, { click: onInput, keydown: onInput, input: onInput }, { capture: true }),
      () => {
        stopWatchingLayout?.();
        view.clearTimeout(timer);
      },
    ),
  };
}
