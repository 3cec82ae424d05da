"use client";

import {
  forwardRef,
  useContext,
  type ComponentPropsWithoutRef,
  type ReactElement,
  type Ref,
} from "react";
import { ScopeContext } from "../../bars/store/contexts.js";
import { ItemHost } from "../../bars/store/ItemHost.js";
import { ScopeProvider } from "../../bars/store/ScopeProvider.js";
import type { CustomizationBehavior, ItemData } from "../../bars/store/types.js";
import type { Placement, VisibilityPriority } from "../../resolver/types.js";

export interface ToolbarItemProps extends ComponentPropsWithoutRef<"div"> {
  /**
   * What the item means. The resolver turns that into a bar and a zone.
   * @default "automatic"
   */
  placement?: Placement;
  /** Identifies the item in a customization. It is no DOM id. */
  id?: string;
  /** Its name in the customization panel, by default that of its first control. */
  label?: string;
  /**
   * Which controls stay when the bar runs out of space. The lowest overflows first.
   * @default "automatic"
   */
  visibilityPriority?: VisibilityPriority;
  /**
   * `hidden` takes the item out of the glass.
   * @default "automatic"
   */
  sharedBackgroundVisibility?: "automatic" | "visible" | "hidden";
  /**
   * Whether people may remove and move it (`default`), only move it, or neither.
   * @default "default"
   */
  customizationBehavior?: CustomizationBehavior;
  /** Whether it is out of a customizable toolbar until somebody adds it. */
  defaultHidden?: boolean;
  /** Items with the placement `accessoryBar` share a strip if they share this. */
  accessoryBarId?: string;
  /** The name by which a sheet's `zoomFrom` finds this item. */
  transitionSource?: string;
}

interface DeclaredItemProps extends ToolbarItemProps {
  isGroup?: boolean;
  disabled?: boolean;
}

/** Renders an item or a group. Inside another item, or in a menu, that is only its children. */
export function useDeclaredItem(
  {
    placement,
    id,
    label,
    visibilityPriority,
    sharedBackgroundVisibility,
    customizationBehavior,
    defaultHidden,
    accessoryBarId,
    transitionSource,
    isGroup,
    ...rest
  }: DeclaredItemProps,
  ref?: Ref<HTMLDivElement>,
): ReactElement {
  const { surface } = useContext(ScopeContext);
  if (surface === "bar" || surface === "menu") {
    return <ScopeProvider disabled={rest.disabled}>{rest.children}</ScopeProvider>;
  }
  const data: ItemData = {
    placement,
    id,
    label,
    visibilityPriority,
    sharedBackgroundVisibility,
    customizationBehavior,
    defaultHidden,
    accessoryBarId,
    transitionSource,
    isGroup,
  };
  return <ItemHost {...rest} ref={ref} data={data} />;
}

/** Puts its children, as a row, wherever its placement belongs on this platform. */
export const ToolbarItem = /* @__PURE__ */ forwardRef<HTMLDivElement, ToolbarItemProps>(
  function ToolbarItem(props, ref) {
    return useDeclaredItem(props, ref);
  },
);
