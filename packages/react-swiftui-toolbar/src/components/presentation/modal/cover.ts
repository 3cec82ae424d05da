import { cleanUpAll, setAttribute } from "../../../foundation/dom/elements.js";
import { DATA_CONTAINED } from "../../../foundation/protocol.js";
import { refCounted, type Undo } from "../../../foundation/layer/ref-counted.js";
import { coverAfterFirstFrame } from "./first-frame.js";
import { trackPortals } from "./popups.js";
import { lockScrolling } from "./scroll-lock.js";
import { findAnnouncements, includeToastsInTabOrder } from "./toasts.js";
import { applyWhileFound } from "./watch-page.js";

function addAttribute(element: HTMLElement, name: string, value: string): Undo | undefined {
  if (element.hasAttribute(name)) return;
  setAttribute(element, name, value);
  return () => setAttribute(element, name, false);
}

/** `aria-hidden` is for jsdom, which knows nothing of `inert`. */
export const makeInert = /* @__PURE__ */ refCounted((element: HTMLElement) =>
  cleanUpAll(addAttribute(element, "inert", ""), addAttribute(element, "aria-hidden", "true")),
);

/** What lies beside an element and, if `climbs`, beside each ancestor, through shadow roots too. */
function around(element: Element, climbs: boolean): HTMLElement[] {
  const parent = element.parentNode as Element | ShadowRoot | null;
  if (!parent || element.matches("body")) return [];
  const siblings = [...parent.children] as HTMLElement[];
  const own = siblings.indexOf(element as HTMLElement);
  // Later layers lie on top.
  const beneath = siblings.filter((sibling, index) => {
    return index < own || (index > own && !sibling.matches(".tb-layer"));
  });
  const above = element.parentElement ?? (parent as ShadowRoot).host;
  return climbs ? [...beneath, ...around(above, true)] : beneath;
}

/** Nothing inside an inert element can opt out, so what holds a spared one is covered in parts. */
function partsWithout(spared: HTMLElement[], element: HTMLElement): HTMLElement[] {
  if (spared.includes(element)) return [];
  if (!spared.some((each) => element.contains(each))) return [element];
  return ([...element.children] as HTMLElement[]).flatMap((child) => partsWithout(spared, child));
}

/**
 * Makes what a layer covers inert: the rest of its `portalContainer`, or else the page. Toasts,
 * announcements and the popups that open over it are spared.
 */
export function coverBeneath(layer: HTMLElement): Undo {
  const coversPage = !layer.hasAttribute(DATA_CONTAINED);
  const listPortals = trackPortals(layer);
  const findCovered = (): HTMLElement[] => {
    const spared = [...listPortals(), ...findAnnouncements(layer)];
    return around(layer, coversPage).flatMap((element) => partsWithout(spared, element));
  };
  const cover = (): Undo =>
    cleanUpAll(
      coversPage ? lockScrolling(layer) : undefined,
      applyWhileFound(layer, findCovered, makeInert),
    );
  return cleanUpAll(coverAfterFirstFrame(layer, cover), includeToastsInTabOrder(layer));
}
