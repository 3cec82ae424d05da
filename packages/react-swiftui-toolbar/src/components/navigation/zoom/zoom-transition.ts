import { prefersReducedMotion } from "../../../foundation/dom/elements.js";
import type { ScreenStore } from "../../../bars/store/store.js";
import { visibleProxyFor } from "../../../bars/store/visible-proxy.js";
import { isEqual } from "../path/is-equal.js";
import { createSlide, type SlideFactory } from "../transitions/slide.js";
import { declaredSources, zoomLinks } from "./sources.js";
import { createZoomSlide, type Axis } from "./zoom-slide.js";

/** How two screens move when one grows out of a link in the other. */
interface ZoomTransition {
  above: SlideFactory;
  below: SlideFactory;
}

/** The screen that each has zoomed out of. It still zooms back after its link has gone. */
const origins = new WeakMap<ScreenStore, ScreenStore>();

/** Of several links with the screen's value, the one that was used. */
function findLink(below: ScreenStore, above: ScreenStore): HTMLElement | undefined {
  const value = declaredSources.has(above) ? declaredSources.get(above) : above.pathValue;
  const links = [...(zoomLinks.get(below) ?? [])].flatMap(([{ current }, own]) =>
    current && isEqual(own, value) ? current : [],
  );
  return links.find((link) => link === below.lastUsed) ?? links[0];
}

function zooms(below: ScreenStore, above: ScreenStore): boolean {
  if (declaredSources.has(above) || findLink(below, above)) origins.set(above, below);
  return origins.get(above) === below;
}

const createStillSlide: SlideFactory = (store, elements, start, onArrival) =>
  createSlide(store, elements, start, onArrival, () => ({}));

/** There is none between screens that slide. `axis` is that of the finger that may drive it. */
export function zoomBetween(
  below: ScreenStore | undefined,
  above: ScreenStore | undefined,
  axis: Axis = "y",
): ZoomTransition | undefined {
  if (!below || !above?.elements || !zooms(below, above)) return;
  if (prefersReducedMotion(above.elements.screen))
    return { above: createSlide, below: createSlide };
  const findSource = (): HTMLElement | undefined => {
    const link = findLink(below, above);
    return link && visibleProxyFor(link);
  };
  return {
    above: (...args) => createZoomSlide(findSource, axis, ...args),
    below: createStillSlide,
  };
}

/** Whether a zoomed screen has been replaced, as by a pager. Its successor then zooms back too. */
export function isPaging(before: ScreenStore[], now: ScreenStore[]): boolean {
  const [below, former] = before.slice(-2);
  const front = now.at(-1);
  if (!below || !former || !front || now.at(-2) !== below || !zooms(below, former)) return false;
  origins.set(front, below);
  return true;
}

/** Makes the link that a popped screen returns into the one that gets the focus. */
export function aimFocus(below: ScreenStore | undefined, popped: ScreenStore): void {
  if (below) below.lastUsed = findLink(below, popped) ?? below.lastUsed;
}
