"use client";

import { forwardRef, useState, type ComponentPropsWithoutRef, type ReactElement } from "react";
import { useMergedRef } from "../../foundation/dom/hooks.js";
import { useLazyModule } from "../../foundation/dom/lazy.js";
import { classNames } from "../../foundation/dom/props.js";
import { useSettings } from "../../foundation/settings/settings.js";
import { warnOnce } from "../../foundation/settings/warn.js";
import { catalogCode } from "./catalog/lazy.js";
import { CustomSymbol } from "./CustomSymbol.js";
import { EAGER_SYMBOLS } from "./data/eager.build.js";
import { SymbolLayers } from "./SymbolLayers.js";
import type { SystemImageName } from "./types.js";
import { useBounce } from "./useBounce.js";

export interface SystemImageProps extends Omit<ComponentPropsWithoutRef<"svg">, "children"> {
  /** An SF-style name, such as `square.and.arrow.up` or `star.fill`, or one from `symbols`. */
  name: SystemImageName;
  /** The animation to play each time `effectValue` changes. Reduced motion turns it off. */
  effect?: "bounce";
  /** Any value; a change in it plays the `effect`. */
  effectValue?: unknown;
}

/** Names that follow the reading direction. `left`, `right` and playback keep theirs. */
const DIRECTIONAL = /\.(backward|forward\b|leading|trailing)|indent|list(?!\.number)/;
const STROKE_WIDTH = 1.9;

function lookUp<Value>(table: Record<string, Value> = {}, name: string): Value | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

/**
 * An icon by its SF-style name, drawn from Lucide in the colour and size of the text around it.
 * It is decorative unless it has an `aria-label` or `aria-labelledby`.
 */
export const SystemImage = /* @__PURE__ */ forwardRef<SVGSVGElement, SystemImageProps>(
  function SystemImage(
    { name, effect, effectValue, className, ...props },
    ref,
  ): ReactElement | null {
    const bouncing = useBounce(effect === "bounce", effectValue);
    const customRef = useMergedRef(ref, bouncing);
    const custom = lookUp(useSettings().symbols, name);
    const eager = lookUp(EAGER_SYMBOLS, name);
    const [hasFailed, setFailed] = useState(false);
    const catalog = useLazyModule(catalogCode, !custom && !eager, () => setFailed(true));

    const isLabelled = Boolean(props["aria-label"] || props["aria-labelledby"]);
    const box = {
      className: classNames("tb-symbol", className),
      role: isLabelled ? "img" : undefined,
      "aria-hidden": isLabelled ? undefined : true,
      width: "1.3em",
      height: "1.3em",
      ...props,
    };
    if (custom) {
      // React 18 warns of a ref on a function component, so it gets one only if one is wanted.
      return (
        <CustomSymbol icon={custom} props={ref || effect ? { ...box, ref: customRef } : box} />
      );
    }

    // Until the catalog arrives the box is empty. With no box, a control shows its title.
    const layers = eager ?? (catalog ? catalog.drawSymbol(name) : !hasFailed && []);
    if (!layers) {
      if (process.env.NODE_ENV !== "production" && catalog) {
        warnOnce(
          `<SystemImage name="${name}"> draws nothing, because no icon has that name. ` +
            "Check its spelling, or add an icon for it to the `symbols` setting.",
        );
      }
      return null;
    }

    const { fill = /\.fill\b/.test(name) && layers[0]?.isFilled ? "currentColor" : "none" } = props;
    return (
      <svg
        ref={ref}
        data-directional={DIRECTIONAL.test(name) ? "" : undefined}
        viewBox="0 0 24 24"
        stroke="currentColor"
        strokeWidth={STROKE_WIDTH}
        strokeLinecap="round"
        strokeLinejoin="round"
        {...box}
        fill={fill}
      >
        <g ref={bouncing} className="tb-symbol-glyph">
          <SymbolLayers
            layers={layers}
            fill={fill}
            strokeWidth={Number(props.strokeWidth) || STROKE_WIDTH}
          />
        </g>
      </svg>
    );
  },
);
