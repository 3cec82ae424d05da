import { listen, windowOf } from "../../foundation/dom/elements.js";
import { focusScroller } from "../screen/focus-scroller.js";
import { hasScrollingAncestor } from "../screen/overscroll.js";
import type { ScreenStore } from "../store/store.js";

const SCROLLER = ".tb-scroller:not([inert] *)";
/** The share of the window that a stack must have to count as the page. */
const MIN_AREA = 0.7;

const overflowOf = (element: Element): number => element.scrollHeight - element.clientHeight;

/** Whether no ancestor scrolls, and this is the last column to scroll in a stack that fills the page. */
function scrollsForPage(scroller: HTMLElement): boolean {
  const { innerWidth, innerHeight } = windowOf(scroller);
  let frame = scroller;
  for (let node = scroller.parentElement; node; node = node.parentElement) {
    if (node.matches(".tb-frame")) frame = node;
  }
  return (
    !hasScrollingAncestor(scroller) &&
    frame.offsetWidth * frame.offsetHeight > MIN_AREA * innerWidth * innerHeight &&
    [...frame.querySelectorAll(SCROLLER)].findLast(overflowOf) === scroller
  );
}

/**
 * With nothing focused, browsers scroll only the page. So a scrolling key first focuses the screen
 * that takes the page's place. To focus it on load would make the first Tab skip the top bar.
 */
export function watchPageKeys(store: ScreenStore, scroller: HTMLElement): () => void {
  return listen(windowOf(scroller), {
    keydown({ key, defaultPrevented }) {
      const { ownerDocument: page } = scroller;
      if (defaultPrevented || !/^(Page|Arrow(Up|Down)|Home|End| )/.test(key)) return;
      // After a click in a scroller, the browser knows which one is meant.
      const clicked = page.getSelection()?.anchorNode?.parentElement?.closest(SCROLLER);
      const isUnclaimed = page.activeElement === page.body && !clicked;
      if (isUnclaimed && scrollsForPage(scroller)) focusScroller(store);
    },
  });
}
