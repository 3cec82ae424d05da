"use client";

import { Children, forwardRef } from "react";
import { useControllable } from "../../foundation/dom/hooks.js";
import { expectStyles } from "../../foundation/settings/missing-styles.js";
import { DATA_TAB_VIEW, protocolProps } from "../../foundation/protocol.js";
import { Root } from "../../foundation/settings/Root.js";
import { TabLayout } from "./TabLayout.js";
import type { TabViewProps } from "./types.js";

/** A tab bar, and the content of its current tab. */
export const TabView = /* @__PURE__ */ forwardRef<HTMLDivElement, TabViewProps>(function TabView(
  { value, defaultValue, onValueChange, minimizeBehavior, accessory, variant, children, ...rest },
  ref,
) {
  if (process.env.NODE_ENV !== "production") expectStyles("tabs", "<TabView>");
  const [wanted, choose] = useControllable<string | null | undefined>(
    value,
    defaultValue,
    (next) => next != null && onValueChange?.(next),
  );

  return (
    <Root {...protocolProps({ [DATA_TAB_VIEW]: "" })} {...rest} ref={ref}>
      <TabLayout
        value={wanted}
        onChoose={choose}
        minimizeBehavior={minimizeBehavior}
        accessory={accessory}
        variant={variant}
      >
        {/* This waits for tabs that a server component is still sending, so that the bar has them all. */}
        {Children.toArray(children)}
      </TabLayout>
    </Root>
  );
});
