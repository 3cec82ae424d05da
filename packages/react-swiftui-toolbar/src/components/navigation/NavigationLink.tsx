"use client";

import {
  forwardRef,
  useContext,
  useRef,
  type ComponentPropsWithoutRef,
  type MouseEvent,
} from "react";
import { Control } from "../controls/Control.js";
import type { ControlProps } from "../controls/types.js";
import { useShortcut } from "../controls/shortcuts/useShortcut.js";
import {
  childElementOf,
  mergeIntoChild,
  refOf,
  type ChildElement,
} from "../../foundation/dom/as-child.js";
import { useMergedRef } from "../../foundation/dom/hooks.js";
import { opensElsewhere } from "../../foundation/dom/link-click.js";
import { classNames, composeHandlers, DISABLED_LINK } from "../../foundation/dom/props.js";
import { DATA_NAVIGATES } from "../../foundation/protocol.js";
import { withTint } from "../../foundation/settings/settings.js";
import { ScopeContext } from "../../bars/store/contexts.js";
import { AsItem } from "../../bars/store/ItemHost.js";
import { useUpdatePath } from "./useNavigation.js";
import { useZoomLink } from "./zoom/sources.js";

export interface NavigationLinkProps
  extends ControlProps, Omit<ComponentPropsWithoutRef<"button">, "value"> {
  /** What it pushes. A link in a column of a split view needs none: it shows the next column. */
  value?: unknown;
  /**
   * With `zoom` the pushed screen grows out of the link, returns into it, and can be dragged down
   * to close.
   * @default "automatic"
   */
  transition?: "automatic" | "zoom";
  /** Renders the child element in place of a `<button>`. In a page the child keeps its own look. */
  asChild?: boolean;
}

interface OwnRowProps extends NavigationLinkProps {
  child: ChildElement;
}

/** The app's own row, which gets a link's behaviour and none of its look. */
const OwnRow = /* @__PURE__ */ forwardRef<HTMLElement, OwnRowProps>(function OwnRow(
  { child, shortcut, help, tint, style, ...rest },
  forwardedRef,
) {
  const ownRef = useRef<HTMLElement>(null);
  const ref = useMergedRef(useMergedRef(ownRef, forwardedRef), refOf(child));
  useShortcut(ownRef, shortcut);
  return mergeIntoChild(child, {
    [DATA_NAVIGATES]: "",
    ...(help && { title: help }),
    ...rest,
    ...(rest.disabled && DISABLED_LINK),
    ref,
    style: withTint(tint, style),
    children: child.props.children,
  });
});

/** Pushes a value: a row in a page or a menu, and a button in a bar. */
export const NavigationLink = /* @__PURE__ */ forwardRef<HTMLButtonElement, NavigationLinkProps>(
  function NavigationLink(props, forwardedRef) {
    const { value, transition, asChild, icon, labelStyle, badge, ...rest } = props;
    const ownRef = useRef<HTMLButtonElement>(null);
    const ref = useMergedRef(ownRef, forwardedRef);
    useZoomLink(ownRef, value, transition === "zoom");
    const isInPage = useContext(ScopeContext).surface === "page";
    const updatePath = useUpdatePath();

    const onClick = composeHandlers(rest.onClick, (event: MouseEvent<HTMLButtonElement>) => {
      if (event.currentTarget.matches("a[href]")) {
        if (opensElsewhere(event)) return;
        event.preventDefault();
      }
      updatePath((path) => [...path, value]);
    });

    const row = isInPage && asChild && childElementOf(rest.children);
    if (row) return <OwnRow {...rest} child={row} ref={ref} onClick={onClick} />;
    return (
      <AsItem>
        <Control
          {...rest}
          {...{ asChild, icon, labelStyle, badge, onClick }}
          ref={ref}
          className={classNames(isInPage && "tb-navigation-link", rest.className)}
        />
      </AsItem>
    );
  },
);
