import { listen, windowOf } from "../../../foundation/dom/elements.js";
import { focus } from "../../../foundation/dom/focus.js";
import { targetOf } from "../../../foundation/dom/input.js";
import { DATA_CONTAINED } from "../../../foundation/protocol.js";
import type { Undo } from "../../../foundation/layer/ref-counted.js";
import { findShowing, FOCUSABLE } from "../../../bars/store/markup.js";

const LIVE_REGION =
  "[aria-live]:not([aria-live=off]),[role=status],[role=alert],[role=log]," +
  "[data-react-aria-top-layer]";

const isFixed = (element: Element): boolean => getComputedStyle(element).position === "fixed";

const controlsIn = (element: Element): Element[] => [...element.querySelectorAll(FOCUSABLE)];

/** Tells a toaster's container from a fixed header or app shell that has a status line. */
function holdsOnlyToasts(element: HTMLElement): boolean {
  if (element.querySelector(".tb-screen,.tb-panel")) return false;
  if (getComputedStyle(element).pointerEvents === "none" && !element.matches("header,nav")) {
    // Radix turns pointer events off for the whole page, which says nothing about this element.
    if (element.ownerDocument.body.style.pointerEvents !== "none") return true;
  }
  const isAnnounced = (node: Node): boolean =>
    node.nodeType === 3
      ? !node.textContent?.trim()
      : (node as Partial<Element>).matches?.(LIVE_REGION) ||
        (!(node as Partial<Element>).matches?.("a,button,input,select,textarea") &&
          [...node.childNodes].every(isAnnounced));
  return isAnnounced(element);
}

/** The floating elements in which a live region shows: around it, or else directly inside it. */
function toastsOf(region: HTMLElement): HTMLElement[] {
  for (let element: HTMLElement | null = region; element; element = element.parentElement) {
    if (!isFixed(element)) continue;
    if (holdsOnlyToasts(element)) return [element];
    break;
  }
  return ([...region.children] as HTMLElement[]).filter(
    (child) => isFixed(child) && !child.querySelector(".tb-screen"),
  );
}

function liveRegionsAround(layer: HTMLElement): HTMLElement[] {
  const roots = layer.hasAttribute(DATA_CONTAINED)
    ? [layer.parentNode]
    : [layer.ownerDocument, layer.getRootNode() as ParentNode];
  return [...new Set(roots)]
    .flatMap((root) => [...(root?.querySelectorAll<HTMLElement>(LIVE_REGION) ?? [])])
    .filter((region) => !layer.contains(region) && !region.closest("a,button,[hidden]"));
}

/** The toasts outside a layer: live regions that float over the page. */
export function findToasts(layer: HTMLElement): HTMLElement[] {
  return [...new Set(liveRegionsAround(layer).flatMap(toastsOf))];
}

/** What a modal layer must not silence: toasts, and live regions that offer nothing else to use. */
export function findAnnouncements(layer: HTMLElement): HTMLElement[] {
  return liveRegionsAround(layer).flatMap((region) => {
    const toasts = toastsOf(region);
    const isPageContent =
      !!region.parentElement?.closest(".tb-layer") ||
      controlsIn(region).some((control) => !toasts.some((toast) => toast.contains(control)));
    return isPageContent ? toasts : [region, ...toasts];
  });
}

function tabStopsIn(element: HTMLElement): HTMLElement[] {
  return findShowing(element, FOCUSABLE).filter(
    (stop) =>
      stop.tabIndex >= 0 &&
      !stop.matches(":disabled,[inert] *") &&
      (stop as Partial<Element>).checkVisibility?.({ visibilityProperty: true }) !== false,
  );
}

/** Adds the controls of toasts to the loop that Tab follows in a modal layer. */
export function includeToastsInTabOrder(layer: HTMLElement): Undo {
  const keydown = (event: KeyboardEvent): void => {
    if (event.key !== "Tab" || event.altKey || event.ctrlKey || event.metaKey) return;
    const inToasts = findToasts(layer).flatMap(tabStopsIn);
    const inLayer = inToasts.length ? tabStopsIn(layer) : [];
    if (!inLayer.length) return;
    if (event.shiftKey) for (const stops of [inLayer, inToasts]) stops.reverse();
    const target = targetOf(event);
    const next =
      target === inLayer.at(-1)
        ? inToasts[0]
        : target &&
          inToasts.includes(target) &&
          (inToasts[inToasts.indexOf(target) + 1] ?? inLayer[0]);
    if (!next) return;
    event.preventDefault();
    event.stopPropagation();
    focus(next);
    // As the focus leaves, sonner sends it back to where it came from.
    if (!next.matches(":focus")) focus(next);
  };
  return listen(windowOf(layer), { keydown }, { capture: true });
}
