import type { CSSProperties } from "react";
import { createEmitter } from "../../foundation/dom/emitter.js";
import type { ScreenStore } from "../../bars/store/store.js";
import { addUp, type Declarations } from "./declarations.js";
import { fillOf } from "./paint.js";
import type { BarAppearance } from "./types.js";

// The tab bar belongs to no screen, so screens only declare here, and its view reads the active ones.

const declarations = /* @__PURE__ */ new WeakMap<ScreenStore, Declarations>();

/** Emits when any screen's declaration changes. */
export const tabBarAppearances = /* @__PURE__ */ createEmitter();

/** Declares an appearance for the tab bar, or with none withdraws that of `marker`. */
export function declareForTabBar(
  store: ScreenStore,
  marker: Element,
  appearance?: BarAppearance,
): void {
  const declared = declarations.get(store) ?? new Map<Element, BarAppearance>();
  declarations.set(store, declared);
  if (appearance) declared.set(marker, appearance);
  if (appearance || declared.delete(marker)) tabBarAppearances.emit();
}

export function tabBarAppearanceOf(store: ScreenStore): BarAppearance {
  return addUp(declarations.get(store) ?? new Map<Element, BarAppearance>());
}

/** The tab bar floats, so a background replaces its glass and does not fill its scroll edge. */
export function glassStyleOf(appearance: BarAppearance): CSSProperties {
  const { background, backgroundVisibility, colorScheme } = appearance;
  const fill = background && backgroundVisibility !== "hidden" ? fillOf(background) : undefined;
  return { colorScheme, "--_glass": fill, "--toolbar-sidebar-background": fill } as CSSProperties;
}
