import { cleanUpAll, setAttribute } from "../../../foundation/dom/elements.js";
import { afterPaint } from "../../../foundation/dom/lazy.js";
import { refCounted, type Undo } from "../../../foundation/layer/ref-counted.js";
import { popupsIn, trackPortals } from "./popups.js";
import { findToasts } from "./toasts.js";
import { applyWhileFound } from "./watch-page.js";

const SIDES = ["top", "right", "bottom", "left"];

/** What browsers style on a `[popover]`, and the values that any other element has. */
const POPOVER_RESETS = [
  ...SIDES.flatMap((side) => [
    [`border-${side}-style`, "none"],
    [`padding-${side}`, "0"],
    [`margin-${side}`, "0"],
  ]),
  ...[...SIDES, "width", "height"].map((name) => [name, "auto"]),
  ["overflow", "visible"],
  ["color", "inherit"],
  ["background-color", "transparent"],
] as [string, string][];

/** Whether an ancestor keeps the element's `z-index` from counting against the layer's. */
function isInStackingContext({ parentElement: parent }: Element, layer: HTMLElement): boolean {
  if (!parent || parent === layer.parentElement) return false;
  const { isolation, zIndex, position, transform, filter, opacity } = getComputedStyle(parent);
  const isContext =
    isolation === "isolate" ||
    zIndex !== "auto" ||
    /fixed|sticky/.test(position) ||
    [transform, filter].some((value) => value !== "none") ||
    opacity !== "1";
  return isContext || isInStackingContext(parent, layer);
}

/** Shows an element in the browser's top layer, where it stays in the DOM and looks as it did. */
const moveToTopLayer = /* @__PURE__ */ refCounted((element: HTMLElement) => {
  // Its owner has put it there already.
  if (element.popover) return () => {};
  const computed = getComputedStyle(element);
  const before = POPOVER_RESETS.map(([name]) => computed.getPropertyValue(name));
  element.popover = "manual";
  element.showPopover();
  // A stylesheet could not do this without also overriding an app's layered styles.
  const resets = POPOVER_RESETS.filter(([name, value], index) => {
    const hasChanged = computed.getPropertyValue(name) !== before[index];
    if (!hasChanged || element.style.getPropertyValue(name)) return false;
    element.style.setProperty(name, value);
    return true;
  });
  return () => {
    element.popover = null;
    for (const [name] of resets) element.style.removeProperty(name);
  };
});

/** By a rule in the stylesheet, since the element's owner may write its inline `z-index` again. */
const setZIndex = /* @__PURE__ */ refCounted((element: HTMLElement, zIndex: number) => {
  element.style.setProperty("--_raised", String(zIndex));
  setAttribute(element, "data-toolbar-raised", true);
  return () => {
    element.style.removeProperty("--_raised");
    setAttribute(element, "data-toolbar-raised", false);
  };
});

const zIndexOf = (element: Element): number => Number(getComputedStyle(element).zIndex) || 0;

function raise(element: HTMLElement, layer: HTMLElement, isToast: boolean): Undo {
  const canUseTopLayer = isToast && "showPopover" in HTMLElement.prototype;
  if (canUseTopLayer && isInStackingContext(element, layer)) return moveToTopLayer(element);
  // At the layer's own level, a popup is under any layer that opens after it.
  const follows = layer.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING;
  const zIndex = zIndexOf(layer) + Number(isToast || !follows);
  const isLow = zIndexOf(element) < zIndex || element.hasAttribute("data-toolbar-raised");
  return isLow ? setZIndex(element, zIndex) : () => {};
}

/** Keeps toasts, and the popups that other libraries open, on top of a layer once it is painted. */
export function raiseOverlays(layer: HTMLElement): Undo {
  const listPortals = trackPortals(layer);
  let toasts: HTMLElement[] = [];
  const find = (): HTMLElement[] => {
    toasts = findToasts(layer);
    return [...toasts, ...listPortals().flatMap(popupsIn)];
  };
  let lower: Undo | undefined;
  const cancel = afterPaint(() => {
    lower = applyWhileFound(layer, find, (each) => raise(each, layer, toasts.includes(each)));
  });
  return cleanUpAll(cancel, () => lower?.());
}
