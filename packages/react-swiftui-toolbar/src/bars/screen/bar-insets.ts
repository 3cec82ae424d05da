import { createResizeObserver } from "../../foundation/dom/elements.js";

/** How many pixels of a screen its bars cover, with the safe area under them. */
export interface BarInsets {
  top: number;
  bottom: number;
}

export interface InsetWatcher {
  read: () => BarInsets;
  dispose: () => void;
}

/** Follows a screen's `--toolbar-inset-*`. They are calculations, which only a box turns into pixels. */
export function watchBarInsets(screen: HTMLElement, onChange: () => void): InsetWatcher {
  const probe = screen.appendChild(screen.ownerDocument.createElement("div"));
  probe.style.cssText =
    "position:absolute;top:0;visibility:hidden;" +
    "height:var(--toolbar-inset-top);width:var(--toolbar-inset-bottom)";
  const observer = createResizeObserver(probe, onChange);
  observer?.observe(probe);
  return {
    read() {
      const { height, width } = getComputedStyle(probe);
      return { top: parseFloat(height) || 0, bottom: parseFloat(width) || 0 };
    },
    dispose() {
      observer?.disconnect();
      probe.remove();
    },
  };
}
