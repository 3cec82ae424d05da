"use client";

import { forwardRef, type ComponentPropsWithoutRef, type ReactElement } from "react";
import { classNames } from "../../foundation/dom/props.js";
import { warnOnce } from "../../foundation/settings/warn.js";
import { SymbolShapes } from "./SymbolShapes.js";
import { SYMBOLS, type SystemImageName } from "./symbols.js";
import { useBounce } from "./useBounce.js";

export interface SystemImageProps extends Omit<ComponentPropsWithoutRef<"svg">, "children"> {
  /** An SF-style name, such as `square.and.arrow.up` or `star.fill`. */
  name: SystemImageName;
  /** The animation to play each time `effectValue` changes. Reduced motion turns it off. */
  effect?: "bounce";
  /** Any value; a change in it plays the `effect`. */
  effectValue?: unknown;
}

/** Names that follow the reading direction. `left` and `right` keep theirs. */
const DIRECTIONAL = /backward|forward|leading|indent|list/;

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

    if (!Object.hasOwn(SYMBOLS, name)) {
      if (process.env.NODE_ENV !== "production") {
        warnOnce(
          `<SystemImage name="${name}"> draws nothing, because no icon has that name. ` +
            "Use a SystemImageName, or pass an icon of your own in its place.",
        );
      }
      return null;
    }

    const isLabelled = Boolean(props["aria-label"] || props["aria-labelledby"]);
    return (
      <svg
        ref={ref}
        className={classNames("tb-symbol", className)}
        data-directional={DIRECTIONAL.test(name) ? "" : undefined}
        role={isLabelled ? "img" : undefined}
        aria-hidden={isLabelled ? undefined : true}
        viewBox="0 0 24 24"
        width="1.3em"
        height="1.3em"
        fill={name.endsWith(".fill") ? "currentColor" : "none"}
        stroke="currentColor"
        strokeWidth={1.9}
        strokeLinecap="round"
        strokeLinejoin="round"
        {...props}
      >
        <g ref={bouncing} className="tb-symbol-glyph">
          <SymbolShapes shapes={SYMBOLS[name]} isCutOut={name.endsWith(".circle.fill")} />
        </g>
      </svg>
    );
  },
);
