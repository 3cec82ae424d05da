"use client";

import { forwardRef, type ComponentPropsWithoutRef } from "react";
import { classNames } from "../../foundation/dom/props.js";
import { DATA_GLASS, protocolProps } from "../../foundation/protocol.js";
import { PROGRESS_LABELS } from "../../foundation/settings/labels/controls.js";
import { useLabels, withTint } from "../../foundation/settings/settings.js";
import { AsItem } from "../../bars/store/ItemHost.js";
import type { ControlProps } from "./types.js";
import { expectStyles } from "../../foundation/settings/missing-styles.js";

export interface ProgressViewProps
  extends Pick<ControlProps, "tint" | "help">, Omit<ComponentPropsWithoutRef<"span">, "children"> {
  /**
   * What is under way.
   * @default "In progress"
   */
  label?: string;
  /** How far it has come, from 0 to 1. Without a value it is a spinner. */
  value?: number;
}

const SPOKES = [1, 2, 3, 4, 5, 6, 7, 8];

/** A ring that fills, or a spinner while the end is unknown. */
export const ProgressView = /* @__PURE__ */ forwardRef<HTMLSpanElement, ProgressViewProps>(
  function ProgressView({ label, value, tint, help, className, style, ...rest }, ref) {
    if (process.env.NODE_ENV !== "production") expectStyles("controls", "<ProgressView>");
    const labels = useLabels(PROGRESS_LABELS);
    const isKnown = value !== undefined && !Number.isNaN(value);
    const fraction = isKnown ? Math.min(1, Math.max(0, value)) : undefined;
    return (
      <AsItem>
        <span
          role="progressbar"
          aria-label={label ?? labels.inProgress}
          aria-valuenow={fraction === undefined ? undefined : Math.round(fraction * 100)}
          title={help}
          {...protocolProps({ [DATA_GLASS]: "own" })}
          {...rest}
          ref={ref}
          className={classNames("tb-progress", !!tint && "tb-tinted", className)}
          style={withTint(tint, style)}
        >
          <svg className="tb-glyph" viewBox="0 0 24 24" aria-hidden>
            {fraction === undefined ? (
              SPOKES.map((step) => (
                <path
                  key={step}
                  d="M12 2.5v4"
                  transform={`rotate(${step * 45} 12 12)`}
                  opacity={step / 8}
                />
              ))
            ) : (
              <>
                <circle cx="12" cy="12" r="9.5" opacity="0.2" />
                <circle cx="12" cy="12" r="9.5" pathLength="1" strokeDasharray={`${fraction} 1`} />
              </>
            )}
          </svg>
        </span>
      </AsItem>
    );
  },
);
