import { cleanUpAll, setAttribute } from "../../../foundation/dom/elements.js";

type Undo = () => void;

/** Makes a change that several presentations may need at once, and undoes it after the last. */
function shared(change: (element: HTMLElement) => Undo): (element: HTMLElement) => Undo {
  const changes = new WeakMap<HTMLElement, { users: number; undo: Undo }>();
  return (element) => {
    const entry = changes.get(element) ?? { users: 0, undo: change(element) };
    changes.set(element, entry);
    entry.users++;
    return () => {
      if (--entry.users) return;
      changes.delete(element);
      entry.undo();
    };
  };
}

function addAttribute(element: HTMLElement, name: string, value: string): Undo | undefined {
  if (element.hasAttribute(name)) return;
  setAttribute(element, name, value);
  return () => setAttribute(element, name, false);
}

/** `aria-hidden` is for jsdom, which knows nothing of `inert`. */
export const makeInert = /* @__PURE__ */ shared((element) =>
  cleanUpAll(addAttribute(element, "inert", ""), addAttribute(element, "aria-hidden", "true")),
);

const lockScrolling = /* @__PURE__ */ shared((root) => {
  const { body, defaultView } = root.ownerDocument;
  // The viewport takes its overflow from the body, unless the root has one of its own.
  const { style } = getComputedStyle(root).overflow === "visible" ? body : root;
  const { overflow } = style;
  const { scrollbarGutter } = root.style;
  if (root.clientWidth < (defaultView?.innerWidth ?? 0)) root.style.scrollbarGutter = "stable";
  style.overflow = "hidden";
  return () => {
    style.overflow = overflow;
    root.style.scrollbarGutter = scrollbarGutter;
  };
});

/** What lies beside an element and, if `climbs`, beside each ancestor, through shadow roots too. */
function around(element: Element, climbs: boolean): HTMLElement[] {
  const parent = element.parentNode as Element | ShadowRoot | null;
  if (!parent || element.matches("body")) return [];
  const siblings = [...parent.children] as HTMLElement[];
  const own = siblings.indexOf(element as HTMLElement);
  // Later layers lie on top, and an app's announcements must still be heard.
  const beneath = siblings.filter((sibling, index) => {
    return index !== own && !sibling.matches(index > own ? ".tb-layer,[aria-live]" : "[aria-live]");
  });
  const above = element.parentElement ?? (parent as ShadowRoot).host;
  return climbs ? [...beneath, ...around(above, true)] : beneath;
}

/** Puts what a layer covers out of use: the rest of its `portalContainer`, or else the page. */
export function coverBeneath(layer: HTMLElement): Undo {
  const coversPage = !layer.hasAttribute("data-contained");
  return cleanUpAll(
    coversPage ? lockScrolling(layer.ownerDocument.documentElement) : undefined,
    ...around(layer, coversPage).map(makeInert),
  );
}
