import { cleanUpAll, createResizeObserver, listen } from "../../foundation/dom/elements.js";

/** A page that overflows by no more than its body's margins has nothing to scroll. */
const PAGE_SLACK = 32;

export function hasScrollingAncestor(scroller: HTMLElement): boolean {
  for (let node = scroller.parentElement; node; node = node.parentElement) {
    const overflow = node.scrollHeight - node.clientHeight;
    if (overflow > PAGE_SLACK && !node.matches(".tb-frame")) return true;
  }
  return false;
}

/**
 * A card in a long page passes scrolling on at its ends. A sheet does not, and neither does a stack
 * that is the page, where that would only bounce the bars or start the browser's pull to refresh.
 */
export function containOverscroll(scroller: HTMLElement): () => void {
  const update = (): void => {
    const isCard = !scroller.closest(".tb-layer") && hasScrollingAncestor(scroller);
    scroller.style.overscrollBehaviorY = isCard ? "" : "contain";
  };
  const observer = createResizeObserver(scroller, update);
  observer?.observe(scroller.ownerDocument.body);
  // The page may have grown inside a body of a fixed height.
  return cleanUpAll(listen(scroller, { pointerenter: update }), () => observer?.disconnect());
}
