import { afterPaint } from "../../../foundation/dom/lazy.js";
import { refCounted, type Undo } from "../../../foundation/layer/ref-counted.js";

const lockRoot = /* @__PURE__ */ refCounted((root: HTMLElement) => {
  const { body, defaultView } = root.ownerDocument;
  // The viewport takes its overflow from the body, unless the root has one of its own.
  const { style } = getComputedStyle(root).overflow === "visible" ? body : root;
  // The shorthand reads as empty when only one axis is set.
  const { overflow, overflowX, overflowY } = style;
  const { scrollbarGutter } = root.style;
  if (root.clientWidth < (defaultView?.innerWidth ?? 0)) root.style.scrollbarGutter = "stable";
  style.overflow = "hidden";
  return () => {
    Object.assign(style, { overflow }, overflow ? {} : { overflowX, overflowY });
    root.style.scrollbarGutter = scrollbarGutter;
  };
});

/** Keeps the page under a layer from scrolling. */
export function lockScrolling(layer: HTMLElement): Undo {
  const unlock = lockRoot(layer.ownerDocument.documentElement);
  return () => {
    const isUnderForeignModal = layer.matches("[aria-hidden]:not([inert])");
    if (!isUnderForeignModal) return unlock();
    // As it closes, MUI's modal restores the `hidden` that it found, so it has to go first.
    const unlockOnceGone = (): void =>
      void afterPaint(
        layer.isConnected && layer.hasAttribute("aria-hidden") ? unlockOnceGone : unlock,
      );
    unlockOnceGone();
  };
}
