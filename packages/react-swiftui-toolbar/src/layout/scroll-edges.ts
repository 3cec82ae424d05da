import { cleanUpAll, createResizeObserver, listen, setAttribute } from "../dom/elements.js";
import { FOCUSABLE } from "../registry/markup.js";
import type { ScreenElements } from "../registry/store.js";
import type { TitleView } from "./title.js";

/** Tells the stylesheet when content is under a bar, and the title how far it has scrolled. */
export function watchScrollEdges(
  { screen, scroller, largeTitle }: ScreenElements,
  title: TitleView,
  onTitleMove: () => void,
): () => void {
  let largeHeight = 0;
  let scrollRange = 0;

  function follow(): void {
    const top = scroller.scrollTop;
    setAttribute(screen, "data-under-top", top > 0);
    setAttribute(screen, "data-under-bottom", top < scrollRange - 1);
    if (title.scrollTo(top, largeHeight)) onTitleMove();
  }

  // Sizes are read only when they change, so that scrolling forces no layout.
  const observer = createResizeObserver(scroller, () => {
    largeHeight = parseFloat(getComputedStyle(largeTitle).height) || 0;
    scrollRange = scroller.scrollHeight - scroller.clientHeight;
    // The keyboard can scroll only what it can focus, or what holds something that it can.
    const holdsFocusable = scroller.querySelector(
      `.tb-body :is(${FOCUSABLE}):not(:disabled,.tb-marker *)`,
    );
    setAttribute(scroller, "tabindex", scrollRange > 0 && !holdsFocusable && "0");
    follow();
  });
  for (const element of [scroller, ...scroller.children]) observer?.observe(element);
  return cleanUpAll(listen(scroller, { scroll: follow }, { passive: true }), () =>
    observer?.disconnect(),
  );
}
