import type { ScreenElements } from "../../../bars/store/store.js";

const LEAVES = ".tb-capsule,.tb-edge,.tb-title,.tb-zone > .tb-host > :not(.tb-marker,[hidden])";

function holdsGlass(element: Element): boolean {
  return [...element.querySelectorAll("*")].some((each) =>
    getComputedStyle(each).backdropFilter?.includes("blur"),
  );
}

/** Opacity on an ancestor of glass would switch its blur off, so such a view fades part by part. */
function leavesOf(element: Element): Element[] {
  const isView = !element.matches(".tb-control");
  return isView && holdsGlass(element) ? [...element.children].flatMap(leavesOf) : [element];
}

/** Plain text has no box: it fades with its zone, or by its host's colour if that zone has glass. */
function textLeavesOf(zone: Element): Element[] {
  const hosts = [...zone.children].filter((host) =>
    [...host.childNodes].some((node) => node.nodeType === 3),
  );
  return !hosts.length || holdsGlass(zone) ? hosts : [zone];
}

/** Something that a bar draws, and how it looks when it has faded by an amount from 0 to 1. */
export type Leaf = [element: Element, look: (fade: number) => Keyframe];

/** Words and icons are gone before the glass is, so that two titles are never read together. */
const CONTENT_SPEED = 1 / 0.6;

function leafOf(element: Element): Leaf {
  const { opacity, color } = getComputedStyle(element);
  const speed = element.matches(".tb-capsule,.tb-edge") ? 1 : CONTENT_SPEED;
  const left = (fade: number): number => Math.max(0, 1 - fade * speed);
  return element.matches(".tb-host")
    ? [element, (fade) => ({ color: `color-mix(in srgb, ${color} ${left(fade) * 100}%, #0000)` })]
    : [element, (fade) => ({ opacity: Number(opacity) * left(fade) })];
}

/** What fades in place while a screen slides, but for the elements that are `known`. */
export function readLeaves({ head, foot }: ScreenElements, known: Map<Element, unknown>): Leaf[] {
  return [head, foot]
    .flatMap((bars) => [
      ...[...bars.querySelectorAll(LEAVES)].flatMap(leavesOf),
      ...[...bars.querySelectorAll(".tb-zone")].flatMap(textLeavesOf),
    ])
    .filter((element) => !known.has(element))
    .map(leafOf);
}
