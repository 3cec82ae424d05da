"use client";

import { forwardRef } from "react";
import { Root, type RootProps } from "../environment/Root.js";
import { Screen, useScreenStore } from "../screen/Screen.js";

export type NavigationStackProps = RootProps;

/** A stack of screens. Its children are the root screen. */
export const NavigationStack = /* @__PURE__ */ forwardRef<HTMLDivElement, NavigationStackProps>(
  function NavigationStack({ children, ...rest }, ref) {
    return (
      <Root data-navigation-stack="" {...rest} ref={ref}>
        <Screen store={useScreenStore()}>{children}</Screen>
      </Root>
    );
  },
);
