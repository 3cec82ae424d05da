import { setAttribute } from "../../foundation/dom/elements.js";
import { DATA_UNDER_BOTTOM, DATA_UNDER_TOP } from "../../foundation/protocol.js";
import type { ScreenElements, ScreenStore } from "../../bars/store/store.js";
import { addUp, type Declarations } from "./declarations.js";
import { createMinimizer, MINIMIZE_DIRECTIONS, type Minimizer } from "./minimizer.js";
import { paint } from "./paint.js";
import type { BarAppearance, ScreenBar } from "./types.js";

/** Applies the appearances that are declared for one bar of one screen. */
interface Stylist {
  declared: Declarations;
  update: () => void;
  dispose: () => void;
}

const stylists = {
  navigationBar: /* @__PURE__ */ new WeakMap<ScreenStore, Stylist>(),
  bottomBar: /* @__PURE__ */ new WeakMap<ScreenStore, Stylist>(),
};

function createStylist(store: ScreenStore, name: ScreenBar): Stylist {
  const side = name === "navigationBar" ? "top" : "bottom";
  const declared: Declarations = new Map();
  const under = side === "top" ? DATA_UNDER_TOP : DATA_UNDER_BOTTOM;
  const edgeObserver = new MutationObserver(update);
  let minimizer: Minimizer | undefined;
  let direction: 1 | -1 | undefined;

  const barIn = ({ topBars, bottomBars }: ScreenElements): HTMLElement | null =>
    side === "top" ? topBars : bottomBars.querySelector(":scope > [data-bar=bottom]");

  function update(): void {
    const { elements } = store;
    if (!elements) return;
    const { screen, largeTitle, strips } = elements;
    const appearance = addUp(declared);
    const wanted = MINIMIZE_DIRECTIONS[appearance.minimizeBehavior ?? "never"];
    if (wanted !== direction) {
      direction = wanted;
      minimizer?.dispose();
      const bar = (): Element | null => barIn(elements);
      const drawer = side === "top" ? strips : undefined;
      minimizer =
        direction && createMinimizer(elements, { direction, bar, drawer, onChange: update });
    }

    const state = {
      hasContentUnder: screen.hasAttribute(under),
      isMinimized: !!minimizer?.isMinimized(),
    };
    for (const part of [barIn(elements), ...(side === "top" ? [largeTitle, strips] : [])]) {
      if (part) paint(part, appearance, state);
    }
    setAttribute(screen, `data-hides-${side}`, appearance.visibility === "hidden");
    edgeObserver.observe(screen, { attributeFilter: [under] });
  }

  // The screen has no elements before its first layout, and each layout may make a new bottom bar.
  const unsubscribe = store.laidOut.subscribe(update);
  return {
    declared,
    update,
    dispose() {
      unsubscribe();
      edgeObserver.disconnect();
    },
  };
}

/** Declares an appearance, or changes the one that `marker` represents. */
export function declare(
  store: ScreenStore,
  name: ScreenBar,
  marker: Element,
  appearance: BarAppearance,
): void {
  const stylist = stylists[name].get(store) ?? createStylist(store, name);
  stylists[name].set(store, stylist);
  stylist.declared.set(marker, appearance);
  stylist.update();
}

export function withdraw(store: ScreenStore, name: ScreenBar, marker: Element): void {
  const stylist = stylists[name].get(store);
  if (!stylist?.declared.delete(marker)) return;
  stylist.update();
  if (stylist.declared.size) return;
  stylist.dispose();
  stylists[name].delete(store);
}
