import { cleanUpAll, listen, windowOf } from "../../foundation/dom/elements.js";
import { watchBarInsets } from "../../bars/screen/bar-insets.js";
import type { ScreenElements } from "../../bars/store/store.js";

/** Whatever watches a screen listens to its scroller, in both scroll modes. */
function forwardEvents({ scroller }: ScreenElements): () => void {
  const forward = ({ type }: Event): unknown => scroller.dispatchEvent(new Event(type));
  // The document may have scrolled before this code loaded.
  forward(new Event("scroll"));
  return listen(windowOf(scroller), { scroll: forward, resize: forward }, { passive: true });
}

/** Keeps the focus, fragments and `scrollIntoView` clear of the bars. */
function shareScrollPadding({ screen, scroller }: ScreenElements): () => void {
  const { style } = screen.ownerDocument.documentElement;
  const original = style.scrollPadding;
  const copy = (): void => void (style.scrollPadding = getComputedStyle(scroller).scrollPadding);
  copy();
  return cleanUpAll(
    watchBarInsets(screen, copy).dispose,
    // The padding is smaller while the focus is in the strips.
    listen(screen, { focusin: copy, focusout: copy }),
    () => (style.scrollPadding = original),
  );
}

/**
 * On Back the browser would scroll the screen that is about to leave. It may still restore the
 * position after a reload.
 */
function suspendScrollRestoration(view: Window): () => void {
  const { history } = view;
  const original = history.scrollRestoration;
  const suspend = (): void => void (history.scrollRestoration = "manual");
  const resume = (): void => void (history.scrollRestoration = original);
  suspend();
  return cleanUpAll(listen(view, { pagehide: resume, pageshow: suspend }), resume);
}

/** Makes the document act as a screen's scroller. Returns a function that undoes it. */
export function connectToDocument(elements: ScreenElements): () => void {
  return cleanUpAll(
    forwardEvents(elements),
    shareScrollPadding(elements),
    suspendScrollRestoration(windowOf(elements.screen)),
  );
}
