"use client";

import { Slot, Slottable } from "@radix-ui/react-slot";
import {
  forwardRef,
  useContext,
  useRef,
  type AllHTMLAttributes,
  type ElementType,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
} from "react";
import { useMergedRef } from "../dom/hooks.js";
import { classNames } from "../dom/props.js";
import { withTint } from "../environment/settings.js";
import { ScopeContext } from "../registry/contexts.js";
import { LabelParts } from "./LabelParts.js";
import type { ControlProps } from "./types.js";
import { useShortcut } from "./useShortcut.js";

interface BaseControlProps extends ControlProps, Omit<AllHTMLAttributes<HTMLElement>, "as"> {
  as?: "button" | "a";
  asChild?: boolean;
}

/** A link has no `disabled`, so its click is stopped before any handler sees it. */
function refuseClick(event: MouseEvent): void {
  event.preventDefault();
  event.stopPropagation();
}

/** The element under every control. Wrap it in `AsItem`, with whatever must move along with it. */
export const Control = /* @__PURE__ */ forwardRef<HTMLElement, BaseControlProps>(
  function Control(props, forwardedRef) {
    const { as = "button", asChild, icon, labelStyle, tint, badge, help, shortcut, ...own } = props;
    const { disabled: isOwnDisabled, className, style, children, ...rest } = own;
    const { surface, disabled: isScopeDisabled } = useContext(ScopeContext);
    const ref = useRef<HTMLElement>(null);
    useShortcut(ref, shortcut);

    const disabled = isOwnDisabled || isScopeDisabled;
    const isButton = as === "button" && !asChild;
    const Element: ElementType = asChild ? Slot : as;
    const content = (title: ReactNode): ReactElement => (
      <>
        <span className="tb-content">
          <LabelParts icon={icon} labelStyle={labelStyle}>
            {title}
          </LabelParts>
        </span>
        {!!badge && (
          <span className="tb-badge" aria-hidden>
            {badge}
          </span>
        )}
      </>
    );

    return (
      <Element
        type={isButton ? "button" : undefined}
        // A bar shows a tooltip of its own, to the keyboard too.
        title={surface === "bar" ? undefined : help}
        aria-description={[badge, help].filter(Boolean).join(", ") || undefined}
        data-help={help}
        data-shortcut={shortcut}
        data-label-style={labelStyle}
        {...rest}
        {...(disabled &&
          (isButton ? { disabled } : { "aria-disabled": true, onClickCapture: refuseClick }))}
        ref={useMergedRef(ref, forwardedRef)}
        className={classNames(`tb-control tb-in-${surface}`, !!tint && "tb-tinted", className)}
        style={withTint(tint, style)}
      >
        {asChild ? <Slottable child={children}>{content}</Slottable> : content(children)}
      </Element>
    );
  },
);
