import type { BarLabels } from "../../foundation/settings/labels/bars.js";
import type { ItemLocation, Placement, Zone } from "../../resolver/types.js";

/** All that sets one bar apart from another. */
export interface BarSpec {
  /** The edge that holds it: the top, the strips under the large title, or the bottom. */
  container: "topBars" | "strips" | "bottomBars";
  /** The word that names it for a screen reader. */
  label: keyof BarLabels;
  /** The locations that it shows, each in one of its zones. */
  zones: Partial<Record<ItemLocation, Zone>>;
  /** Placements that go to its leading zone, whatever their location. */
  leading?: Placement[];
  /** The placement of its More button. A bar without one scrolls. */
  more?: Placement;
  /** It holds the inline title. */
  hasTitle?: boolean;
  /** There is one for each `accessoryBarId`. */
  repeats?: boolean;
  /** It shows only while a field of its screen has the focus. */
  needsTyping?: boolean;
  /** Its centre zone floats over the first flexible spacer of the leading one. */
  floatsCenter?: boolean;
  /** Its controls show their titles, each in a capsule of its own. */
  prefersTitles?: boolean;
}

const TABLE = {
  top: {
    container: "topBars",
    label: "topBar",
    zones: {
      topLeading: "leading",
      topCenter: "center",
      topTrailing: "trailing",
      more: "trailing",
    },
    more: "topBarTrailing",
    hasTitle: true,
  },
  accessory: {
    container: "strips",
    label: "accessoryBar",
    zones: { accessory: "leading" },
    repeats: true,
  },
  ornament: { container: "bottomBars", label: "ornamentBar", zones: { ornament: "leading" } },
  keyboard: {
    container: "bottomBars",
    label: "keyboardBar",
    zones: { keyboard: "leading" },
    needsTyping: true,
  },
  bottom: {
    container: "bottomBars",
    label: "bottomBar",
    zones: { bottom: "leading", bottomCenter: "center" },
    more: "bottomBar",
    floatsCenter: true,
  },
  footer: {
    container: "bottomBars",
    label: "footerBar",
    zones: { footer: "trailing" },
    leading: ["automatic", "destructiveAction"],
    prefersTitles: true,
  },
} satisfies Record<string, BarSpec>;

/** The value of a bar's `data-bar`. */
export type BarName = keyof typeof TABLE;

export const BARS: Record<BarName, BarSpec> = TABLE;

/** From the top of the screen to its bottom. */
export const BAR_NAMES = /* @__PURE__ */ Object.keys(TABLE) as BarName[];
