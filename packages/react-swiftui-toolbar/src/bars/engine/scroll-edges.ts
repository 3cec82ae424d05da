import {
  cleanUpAll,
  createResizeObserver,
  listen,
  setAttribute,
} from "../../foundation/dom/elements.js";
import { DATA_UNDER_BOTTOM, DATA_UNDER_TOP } from "../../foundation/protocol.js";
import { scrollportOf } from "../screen/scrollport.js";
import type { ScreenElements } from "../store/store.js";
import type { TitleView } from "../title/title.js";

/** Tells the stylesheet when content is under a bar, and the title how far it has scrolled. */
export function watchScrollEdges(
  { screen, scroller, largeTitle }: ScreenElements,
  title: TitleView,
  onTitleMove: () => void,
): () => void {
  let largeHeight = 0;
  let scrollRange = 0;

  /** Returns whether the title has moved. */
  function follow(): boolean {
    const top = scrollportOf(scroller).scrollTop;
    setAttribute(screen, DATA_UNDER_TOP, top > 0);
    setAttribute(screen, DATA_UNDER_BOTTOM, top < scrollRange - 1);
    return title.scrollTo(top, largeHeight);
  }

  // Sizes are read only when they change, so that scrolling forces no layout.
  function measure(): void {
    const { scrollHeight, clientHeight } = scrollportOf(scroller);
    scrollRange = scrollHeight - clientHeight;
    largeHeight = parseFloat(getComputedStyle(largeTitle).height) || 0;
    if (follow()) onTitleMove();
  }

  const observer = createResizeObserver(scroller, measure);
  for (const element of [scroller, ...scroller.children]) observer?.observe(element);
  // An observer first calls between the frame's own layout and its paint, when reading is free.
  const afterLayout = createResizeObserver(screen, () => {
    afterLayout?.disconnect();
    onTitleMove();
  });
  const scroll = (): unknown => follow() && afterLayout?.observe(screen);

  // Where the document scrolls, the stack forwards both events from the window.
  return cleanUpAll(listen(scroller, { scroll, resize: measure }, { passive: true }), () => {
    observer?.disconnect();
    afterLayout?.disconnect();
  });
}
