"use client";

import { forwardRef, type ComponentPropsWithoutRef, type Ref } from "react";
import { childElementOf, mergeIntoChild, refOf } from "../../foundation/dom/as-child.js";
import { useMergedRef } from "../../foundation/dom/hooks.js";
import { classNames } from "../../foundation/dom/props.js";
import { expectStyles } from "../../foundation/settings/missing-styles.js";
import { withTint } from "../../foundation/settings/settings.js";
import { warnOnce } from "../../foundation/settings/warn.js";

export interface GlassEffectProps extends ComponentPropsWithoutRef<"div"> {
  /** Puts the glass on the child element, in place of a `<div>`. */
  asChild?: boolean;
  /** Stains the glass, with any CSS colour. The text turns black or white, whichever reads better. */
  tint?: string;
  /**
   * Makes it swell and brighten while it is pressed, as a bar's capsule does.
   * @default false
   */
  interactive?: boolean;
}

/** The glass of the bars' capsules, on an element of the app's. It is a capsule until CSS says otherwise. */
export const GlassEffect = /* @__PURE__ */ forwardRef<HTMLDivElement, GlassEffectProps>(
  function GlassEffect({ asChild, tint, interactive, className, style, ...rest }, forwardedRef) {
    const child = asChild ? childElementOf(rest.children) : undefined;
    const ref = useMergedRef(forwardedRef, refOf(child) as Ref<HTMLDivElement> | undefined);
    if (process.env.NODE_ENV !== "production") {
      expectStyles("glass", "<GlassEffect>");
      if (asChild && !child) {
        warnOnce(
          "<GlassEffect asChild> has no single element to put the glass on, so it renders a " +
            "<div>. Give it one child element, or drop asChild.",
        );
      }
    }

    const props = {
      "data-interactive": interactive ? "" : undefined,
      ...rest,
      ref,
      className: classNames("tb-glass-effect", !!tint && "tb-tinted", className),
      style: withTint(tint, style),
    };
    return child ? (
      mergeIntoChild(child, { ...props, children: child.props.children })
    ) : (
      <div {...props} />
    );
  },
);
