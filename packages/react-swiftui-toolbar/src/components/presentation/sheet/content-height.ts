import { createResizeObserver } from "../../../foundation/dom/elements.js";

/** Reports the height at which a sheet's content and bars just fit, now and on each change. */
export function watchContentHeight(
  panel: HTMLElement,
  onChange: (height: number) => void,
): () => void {
  const scroller = panel.querySelector(".tb-scroller") as HTMLElement;
  const parts = [...scroller.children] as HTMLElement[];

  function report(): void {
    const { paddingTop, paddingBottom } = getComputedStyle(scroller);
    const content = parts.reduce((sum, part) => sum + part.offsetHeight, 0);
    // `offsetHeight` is rounded, and a fraction too little would make it scroll.
    onChange(Math.ceil(content + parseFloat(paddingTop) + parseFloat(paddingBottom)) + 1);
  }

  const observer = createResizeObserver(scroller, report);
  for (const element of [scroller, ...parts]) observer?.observe(element);
  report();
  return () => observer?.disconnect();
}
