import type { ReactElement } from "react";
import { createRoot } from "react-dom/client";
import { container } from "./show.ts";

declare global {
  interface Window {
    /** Shows a new list of this many rows, or with none removes it. */
    setRowCount: (count: number) => void;
  }
}

/** Shows a page, and lets the benchmark mount a list in it, which `renderList` makes from titles. */
export function offerRows(
  renderPage: (list: ReactElement | null) => ReactElement,
  renderList: (titles: string[]) => ReactElement,
): void {
  const root = createRoot(container);
  window.setRowCount = (count) => {
    const titles = Array.from({ length: count }, (_, index) => `Message ${index + 1}`);
    root.render(renderPage(count ? renderList(titles) : null));
  };
  window.setRowCount(0);
}
