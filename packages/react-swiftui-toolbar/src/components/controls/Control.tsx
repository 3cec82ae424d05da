"use client";

import { createElement, forwardRef, useContext, useRef, type AllHTMLAttributes } from "react";
import { childElementOf, mergeIntoChild, refOf } from "../../foundation/dom/as-child.js";
import { useMergedRef } from "../../foundation/dom/hooks.js";
import { classNames, DISABLED_LINK } from "../../foundation/dom/props.js";
import { DATA_HELP, DATA_LABEL_STYLE, DATA_SHORTCUT } from "../../foundation/protocol.js";
import { withTint } from "../../foundation/settings/settings.js";
import { expectStyles } from "../../foundation/settings/missing-styles.js";
import { warnOnce } from "../../foundation/settings/warn.js";
import { ScopeContext } from "../../bars/store/contexts.js";
import { labelKey, labelParts } from "./label-parts.js";
import type { ControlProps } from "./types.js";
import { useShortcut } from "./shortcuts/useShortcut.js";

interface BaseControlProps extends ControlProps, Omit<AllHTMLAttributes<HTMLElement>, "as"> {
  as?: "button" | "a";
  asChild?: boolean;
}

/** The element under every control. Wrap it in `AsItem`, with whatever must move along with it. */
export const Control = /* @__PURE__ */ forwardRef<HTMLElement, BaseControlProps>(
  function Control(props, forwardedRef) {
    const {
      as = "button",
      asChild,
      icon,
      labelStyle,
      tint,
      badge,
      help,
      shortcut,
      disabled: isOwnDisabled,
      className,
      style,
      children,
      ...rest
    } = props;
    const { surface, disabled: isScopeDisabled } = useContext(ScopeContext);
    const child = asChild ? childElementOf(children) : undefined;
    const ownRef = useRef<HTMLElement>(null);
    const ref = useMergedRef(useMergedRef(ownRef, forwardedRef), refOf(child));
    useShortcut(ownRef, shortcut);
    if (process.env.NODE_ENV !== "production" && asChild && !child) {
      warnOnce(
        "A control with asChild has no single element to render, so it renders its own. " +
          "Give it one child, such as <a>, or drop asChild.",
      );
    }

    if (
      process.env.NODE_ENV !== "production" &&
      surface === "page" &&
      !className?.includes("tb-navigation-link")
    )
      expectStyles("controls", "A control in a page");

    const isButton = as === "button" && !child;
    const elementProps = {
      type: isButton ? "button" : undefined,
      // A bar shows a tooltip of its own, to the keyboard too.
      title: surface === "bar" ? undefined : help,
      "aria-description": [badge, help].filter(Boolean).join(", ") || undefined,
      [DATA_HELP]: help,
      [DATA_SHORTCUT]: shortcut,
      [DATA_LABEL_STYLE]: labelStyle,
      ...rest,
      ...((isOwnDisabled || isScopeDisabled) && (isButton ? { disabled: true } : DISABLED_LINK)),
      ref,
      className: classNames(`tb-control tb-in-${surface}`, !!tint && "tb-tinted", className),
      style: withTint(tint, style),
      children: (
        <>
          <span key={labelKey(icon)} className="tb-content">
            {labelParts(icon, child ? child.props.children : children, labelStyle)}
          </span>
          {!!badge && (
            <span className="tb-badge" aria-hidden>
              {badge}
            </span>
          )}
        </>
      ),
    };
    return child ? mergeIntoChild(child, elementProps) : createElement(as, elementProps);
  },
);
