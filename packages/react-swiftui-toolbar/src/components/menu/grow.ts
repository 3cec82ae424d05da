import { appendElement, createResizeObserver } from "../../foundation/dom/elements.js";
import { MENU_WIDTH, originOf, type Placement } from "./placement.js";

const GROWING = { duration: 420, easing: "cubic-bezier(0.25, 1.15, 0.4, 1)" };
const SHRINKING: KeyframeAnimationOptions = {
  duration: 200,
  easing: "cubic-bezier(0.3, 0, 0.3, 1)",
  fill: "forwards",
};
/** About the size of a menu with two rows. */
const SMALLEST_MENU = { width: MENU_WIDTH, height: 104 };

/** How much a transform above it has scaled an element. */
const zoomOf = (element: HTMLElement): number =>
  element.getBoundingClientRect().width / element.offsetWidth || 1;

/**
 * Starts an empty piece of glass growing out of a button. It is a menu's first frame, and goes on
 * growing off the main thread while the rows are rendered.
 */
export function startGlass(layer: HTMLElement, button: HTMLElement, at: Placement): HTMLElement {
  const { x, y, width, height } = originOf(button);
  const bounds = layer.getBoundingClientRect();
  const zoom = zoomOf(layer);
  const isAtRight = x + width / 2 > bounds.x + bounds.width / 2;
  const across = at.align === "center" ? "center" : isAtRight ? "right" : "left";
  const glass = appendElement(layer, "tb-menu");
  glass.setAttribute("data-menu-glass", "");
  Object.assign(glass.style, {
    left: `${(x - bounds.x) / zoom}px`,
    top: `${(y - bounds.y) / zoom}px`,
    width: `${width / zoom}px`,
    height: `${height / zoom}px`,
    transformOrigin: `${across} ${at.side === "top" ? "bottom" : "top"}`,
  });
  const scale = [SMALLEST_MENU.width / width, SMALLEST_MENU.height / height];
  glass.animate(
    { scale: scale.map((factor) => Math.max(1, Math.min(factor * zoom, 2))).join(" ") },
    { ...GROWING, fill: "forwards" },
  );
  return glass;
}

/** Animates a menu between its own box and a capsule's. */
function morph(
  menu: HTMLElement,
  capsule: DOMRect,
  offset: 0 | 1,
  timing: KeyframeAnimationOptions,
): Animation[] {
  // Radix's wrapper has the menu's box, whatever transform the menu has.
  const wrapper = menu.parentElement ?? menu;
  const own = wrapper.getBoundingClientRect();
  const zoom = zoomOf(wrapper);
  const { x, y, width, height } = capsule;
  const move = `${(x - own.x) / zoom}px, ${(y - own.y) / zoom}px`;
  const transform = `translate(${move}) scale(${width / own.width}, ${height / own.height})`;
  const radius = 50 * Math.min(width, height);
  const borderRadius = `${radius / width}% / ${radius / height}%`;
  // Apart, so that the corners do not keep the transform on the main thread.
  return [{ transform }, { borderRadius }].map((frame) =>
    menu.animate([{ ...frame, offset }], timing),
  );
}

/** Has a menu take over from its glass, in the first frame after Radix has positioned it. */
export function growFrom(glass: HTMLElement, menu: HTMLElement): () => void {
  const observer = createResizeObserver(menu, () => {
    observer?.disconnect();
    if (!glass.isConnected) return;
    // A new animation is pending for a few frames, which would pause the growth half way.
    for (const animation of morph(menu, glass.getBoundingClientRect(), 0, GROWING))
      animation.startTime = menu.ownerDocument.timeline.currentTime;
    glass.remove();
  });
  observer?.observe(menu);
  return () => observer?.disconnect();
}

/** Shrinks a closing menu back into its button, if that is still there. */
export function shrinkInto(button: HTMLElement, menu: HTMLElement): () => void {
  const origin = originOf(button);
  const animations = origin.width ? morph(menu, origin, 1, SHRINKING) : [];
  return () => animations.forEach((animation) => animation.cancel());
}
