import type { ReactElement } from "react";
import { createRoot, type Root } from "react-dom/client";
import { container } from "./show.ts";

declare global {
  interface Window {
    /** Mounts a bar of this many items, or with none unmounts it. */
    setItemCount: (count: number) => void;
  }
}

/** Lets the benchmark mount and unmount a bar, which `renderBar` makes from its items' titles. */
export function offerItems(renderBar: (titles: string[]) => ReactElement): void {
  let root: Root | undefined;
  container.style.width = "390px";
  window.setItemCount = (count) => {
    root?.unmount();
    root = count ? createRoot(container) : undefined;
    root?.render(renderBar(Array.from({ length: count }, (_, index) => `Item ${index + 1}`)));
  };
}
