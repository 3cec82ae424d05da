import type { ScreenElements } from "../../../bars/store/store.js";

const BAR_PARTS =
  ".tb-capsule,.tb-edge,.tb-title,.tb-safe-bar,.tb-zone > .tb-host > :not(.tb-marker,[hidden])";

function containsGlass(element: Element): boolean {
  return [...element.querySelectorAll("*")].some((each) =>
    getComputedStyle(each).backdropFilter?.includes("blur"),
  );
}

/** Opacity on an ancestor of glass would switch its blur off, so such a view fades part by part. */
function fadingPartsOf(element: Element): Element[] {
  const isView = !element.matches(".tb-control");
  return isView && containsGlass(element)
    ? [...element.children].flatMap(fadingPartsOf)
    : [element];
}

/** Plain text has no box: it fades with its zone, or by its host's colour if that zone has glass. */
function textPartsOf(zone: Element): Element[] {
  const hosts = [...zone.children].filter((host) =>
    [...host.childNodes].some((node) => node.nodeType === 3),
  );
  return !hosts.length || containsGlass(zone) ? hosts : [zone];
}

/** A part of a bar, and its styles when it has faded by an amount from 0 to 1. */
type Fade = [element: Element, keyframeAt: (amount: number) => Keyframe];

/** Words and icons are gone before the glass is, so that two titles are never read together. */
const CONTENT_SPEED = 1 / 0.6;

function fadeOf(element: Element): Fade {
  const { opacity, color } = getComputedStyle(element);
  const speed = element.matches(".tb-capsule,.tb-edge") ? 1 : CONTENT_SPEED;
  const alpha = (amount: number): number => Math.max(0, 1 - amount * speed);
  return element.matches(".tb-host")
    ? [
        element,
        (amount) => ({ color: `color-mix(in srgb, ${color} ${alpha(amount) * 100}%, #0000)` }),
      ]
    : [element, (amount) => ({ opacity: Number(opacity) * alpha(amount) })];
}

/** What fades in place while a screen slides, except for the elements in `known`. */
export function readFades(
  { screen, topBars, bottomBars }: ScreenElements,
  known: Map<Element, unknown>,
): Fade[] {
  return [topBars, bottomBars]
    .flatMap((bars) => [
      ...[...bars.querySelectorAll(BAR_PARTS)].flatMap(fadingPartsOf),
      ...[...bars.querySelectorAll(".tb-zone")].flatMap(textPartsOf),
    ])
    .concat(...screen.querySelectorAll(":scope > .tb-inspector"))
    .filter((element) => !known.has(element))
    .map(fadeOf);
}
