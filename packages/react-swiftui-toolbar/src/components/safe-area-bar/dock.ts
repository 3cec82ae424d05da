import { adoptStyles } from "../../foundation/dom/adopt-styles.js";
import {
  appendElement,
  byDocumentPosition,
  createResizeObserver,
  setAttribute,
} from "../../foundation/dom/elements.js";
import { moveElement, placeLast } from "../../foundation/dom/move.js";
import { tieToForm } from "../../bars/engine/forms.js";
import { inheritedFrom } from "../../bars/plan/ancestors.js";
import type { ScreenElements, ScreenStore } from "../../bars/store/store.js";
import css from "./dock.css?inline";

type Edge = "top" | "bottom";

/** The element that is moved, and the one that stays where React rendered it. */
interface Bar {
  host: HTMLElement;
  marker: HTMLElement;
}

/** Holds the app's bars at one edge of a screen, and tells the stylesheet their height. */
interface Dock {
  add: (bar: Bar) => void;
  remove: (bar: Bar) => void;
}

const HEIGHT_PROPERTIES = { top: "--_safe-bar-top", bottom: "--_safe-bar-bottom" };

const docksByScreen = /* @__PURE__ */ new WeakMap<ScreenElements, { [Key in Edge]?: Dock }>();

function createDock(elements: ScreenElements, edge: Edge): Dock {
  const { screen, strips, bottomBars } = elements;
  adoptStyles(screen, css);
  const bars = new Set<Bar>();
  const dock = appendElement(edge === "top" ? strips : bottomBars, "tb-safe-bars");
  appendElement(dock, "tb-edge");
  let frame = 0;

  const measure = (): void =>
    screen.style.setProperty(HEIGHT_PROPERTIES[edge], `${dock.offsetHeight}px`);
  // Resizing the scroller from inside the callback would be a ResizeObserver loop error.
  const observer = createResizeObserver(dock, () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(measure);
  });

  function setPresent(isPresent: boolean): void {
    if (edge === "top") {
      elements.afterStrips = isPresent ? dock : undefined;
      setAttribute(screen, "data-top-safe-bar", isPresent);
    }
    if (isPresent) {
      if (edge === "top") strips.append(dock);
      else bottomBars.prepend(dock);
      observer?.observe(dock);
    } else {
      observer?.disconnect();
      if (frame) cancelAnimationFrame(frame);
      dock.remove();
    }
  }

  return {
    add(bar) {
      if (!bars.size) setPresent(true);
      bars.add(bar);
      const ordered = [...bars].sort((a, b) => byDocumentPosition(a.marker, b.marker));
      placeLast(
        dock,
        ordered.map(({ host }) => host),
      );
      measure();
    },
    remove(bar) {
      // React hides or removes only the marker, so the bar has to be inside it by then.
      moveElement(bar.host, bar.marker, null);
      bars.delete(bar);
      if (!bars.size) setPresent(false);
      measure();
    },
  };
}

/** Gives a moved bar the form and the disabled fieldset that it is declared in. */
export function inheritFromMarker(store: ScreenStore, bar: Bar): void {
  tieToForm(bar, inheritedFrom(bar.marker.parentElement, store.items, new Map()));
}

/** Moves a bar to an edge of its screen. Returns a function that moves it back. */
export function dockBar(store: ScreenStore, edge: Edge, bar: Bar): () => void {
  let dock: Dock | undefined;
  // A field can mount, or a fieldset change, without a render of the bar.
  const fields = new MutationObserver((records) => {
    // The layout looks after the fields of toolbar items.
    if (records.some(({ target }) => !(target as Element).closest(".tb-host")))
      inheritFromMarker(store, bar);
  });

  function enter(): void {
    const { elements } = store;
    if (!elements) return;
    // StrictMode and Activity restart a screen's layout, which gives it new `elements`.
    const docks = docksByScreen.get(elements) ?? {};
    docksByScreen.set(elements, docks);
    const current = (docks[edge] ??= createDock(elements, edge));
    if (current === dock) return;
    dock?.remove(bar);
    dock = current;
    dock.add(bar);
    fields.observe(bar.host, { subtree: true, childList: true });
    fields.observe(elements.screen, { subtree: true, attributeFilter: ["disabled"] });
    // The support for the keyboard looks for bars after each layout.
    store.declared.emit();
  }

  // A screen that mounts together with the bar has no elements before its first layout.
  const unsubscribe = store.laidOut.subscribe(enter);
  enter();
  return () => {
    unsubscribe();
    fields.disconnect();
    dock?.remove(bar);
  };
}
