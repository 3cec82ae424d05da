"use client";

import { forwardRef, useContext, useEffect, useMemo, type ComponentPropsWithoutRef } from "react";
import type { CustomizationProps } from "../customization/types.js";
import { useCustomization } from "../customization/useCustomization.js";
import { useSettings } from "../../foundation/settings/settings.js";
import { warnOnce } from "../../foundation/settings/warn.js";
import { ScreenContext } from "../../bars/store/contexts.js";
import { ItemHost } from "../../bars/store/ItemHost.js";
import type { ItemData, RemovableItem, ToolbarDeclaration } from "../../bars/store/types.js";
import type { ToolbarRole } from "../../resolver/types.js";

export interface ToolbarProps extends CustomizationProps, ComponentPropsWithoutRef<"div"> {
  /** Makes the toolbar customizable, and names its stored customization. It is no DOM id. */
  id?: string;
  /**
   * On `ipad`, an `editor` or a `browser` has its title at the leading side and its secondary
   * actions in the centre.
   * @default "automatic"
   */
  toolbarRole?: ToolbarRole;
  /** The library's own items that this screen does without. */
  removing?: RemovableItem | readonly RemovableItem[];
  /** Disables all of its controls. */
  disabled?: boolean;
}

/** Somebody else's element that is directly in a toolbar is an automatic item too. */
const LOOSE_CHILDREN: ItemData = { holdsItems: true };

/** Declares items for the bars of the screen around it, from any depth. Several toolbars add up. */
export const Toolbar = /* @__PURE__ */ forwardRef<HTMLDivElement, ToolbarProps>(function Toolbar(
  {
    id,
    toolbarRole,
    removing = [],
    customization,
    defaultCustomization,
    onCustomizationChange,
    onCustomizationError,
    children,
    ...rest
  },
  ref,
) {
  const { rules, overflow } = useSettings();
  const isInScreen = !!useContext(ScreenContext);
  const [arrange, extras] = useCustomization(id, {
    customization,
    defaultCustomization,
    onCustomizationChange,
    onCustomizationError,
  });
  // By value, so that an inline array lays nothing out again.
  const removed = String(removing);
  const declaration = useMemo(
    (): ToolbarDeclaration => ({
      id,
      toolbarRole,
      removing: removed.split(",") as RemovableItem[],
      arrange,
    }),
    [id, toolbarRole, removed, arrange],
  );

  useEffect(() => {
    if (process.env.NODE_ENV !== "production" && !isInScreen) {
      warnOnce(
        "<Toolbar> is outside any screen, so it has no bars and shows its controls in place. " +
          "Put it inside a <NavigationStack> or a <Sheet>.",
      );
    }
  }, [isInScreen]);

  return (
    <ItemHost
      // Before any script has run, the stylesheet places only items that nothing rearranges.
      data-alters={removed || !!id || rules === "strict" || overflow === "single"}
      {...rest}
      ref={ref}
      data={LOOSE_CHILDREN}
      declares={declaration}
    >
      {children}
      {extras}
    </ItemHost>
  );
});
