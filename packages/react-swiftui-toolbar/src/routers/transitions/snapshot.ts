import { copyOf } from "../../foundation/dom/copy.js";
import { DATA_INACTIVE } from "../../foundation/protocol.js";
import { scrollportOf } from "../../bars/screen/scrollport.js";
import { elementsOf } from "../../bars/screen/screen-elements.js";
import type { ScreenElements } from "../../bars/store/store.js";

/** An inert copy of a screen, which takes its place in a transition once the router has moved on. */
export interface Snapshot {
  /** Whether the screen still has the size that the copy's bars were laid out for. */
  fits: (live: ScreenElements) => boolean;
  /** Adds it to the document, after the screen. Remove its `screen` to take it out again. */
  attach: (live: ScreenElements) => ScreenElements;
}

/** A copy of one of these would load or play again. */
const EMBEDS = "iframe,object,embed,video,audio";
/** These would tie a copy to the live page: a checked radio button unchecks those of its name. */
const LINKING_ATTRIBUTES = ["name", "form", "autofocus", "data-scroll-restoration-id"];

const sizeOf = ({ screen }: ScreenElements): number => screen.offsetWidth;

function paint(canvas: HTMLCanvasElement, source: HTMLCanvasElement | HTMLVideoElement): void {
  // A canvas with no area throws as a source.
  if (canvas.width && canvas.height) canvas.getContext("2d")?.drawImage(source, 0, 0);
}

/** Puts a box of the same look in an embed's place, with a video's current frame. */
function replaceEmbed(original: Element, copy: Element): void {
  const box = original.ownerDocument.createElement("canvas");
  const style = getComputedStyle(original);
  for (const name of style) box.style.setProperty(name, style.getPropertyValue(name));
  if (original.matches("video")) {
    box.width = original.videoWidth;
    box.height = original.videoHeight;
    paint(box, original);
  }
  // Even outside the document, a media element loads and plays unless it loses its sources now.
  copy.removeAttribute("src");
  copy.replaceChildren();
  copy.replaceWith(box);
}

/** Copies what `cloneNode` leaves out, and removes what a copy must not have. */
function complete(original: Element, copy: Element): void {
  // `copyOf` has renamed the ids, which a drawing needs for its own gradients and masks.
  if (copy.id && !copy.closest("svg")) copy.removeAttribute("id");
  if (original.matches(EMBEDS)) replaceEmbed(original, copy);
  else if (original.matches("canvas")) paint(copy as HTMLCanvasElement, original);
  else if (original.matches("option")) (copy as HTMLOptionElement).selected = original.selected;
  else if (original.matches("img") && original.complete) {
    Object.assign(copy, { loading: "eager", decoding: "sync" });
  } else if (original.matches("input") && original.type === "password") {
    (copy as HTMLInputElement).value = "•".repeat(original.value.length);
  }
}

/** Ends the animations that have just begun, such as a page's own entrance. */
export function finishAnimations(element: Element): void {
  for (const animation of element.getAnimations({ subtree: true })) {
    const { endTime } = animation.effect?.getComputedTiming() ?? {};
    if (Number.isFinite(endTime) && animation.playbackRate) animation.finish();
  }
}

function createSnapshot(screen: HTMLElement, width: number, onAttach?: () => void): Snapshot {
  screen.inert = true;
  screen.setAttribute(DATA_INACTIVE, "");
  screen.setAttribute("aria-hidden", "true");
  return {
    fits: (live) => sizeOf(live) === width,
    attach(live) {
      live.screen.after(screen);
      onAttach?.();
      finishAnimations(screen);
      return elementsOf(screen);
    },
  };
}

export function takeSnapshot(live: ScreenElements): Snapshot {
  const screen = copyOf(live.screen) as HTMLElement;
  const originals = live.screen.querySelectorAll("*");
  const scrolled: [Element, ScrollToOptions][] = [];
  screen.querySelectorAll("*").forEach((copy, index) => {
    const original = originals[index];
    if (!original) return;
    const { scrollTop: top, scrollLeft: left } =
      original === live.scroller ? scrollportOf(original) : original;
    if (top || left) scrolled.push([copy, { top, left, behavior: "instant" }]);
    complete(original, copy);
  });
  for (const name of LINKING_ATTRIBUTES) {
    for (const copy of screen.querySelectorAll(`[${name}]`)) copy.removeAttribute(name);
  }
  // An element has no scroll position while it is outside the document.
  return createSnapshot(screen, sizeOf(live), () => {
    for (const [element, offsets] of scrolled) element.scrollTo(offsets);
  });
}

/** An empty screen, for a page that this document has not shown. */
export function blankSnapshot(live: ScreenElements): Snapshot {
  const screen = live.screen.cloneNode() as HTMLElement;
  for (const className of ["tb-top-bars", "tb-scroller", "tb-bottom-bars"]) {
    screen.append(Object.assign(screen.ownerDocument.createElement("div"), { className }));
  }
  return createSnapshot(screen, sizeOf(live));
}
