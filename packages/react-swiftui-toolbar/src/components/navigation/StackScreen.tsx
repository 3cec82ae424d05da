"use client";

import { useRef, type ReactElement } from "react";
import { setAttribute } from "../../foundation/dom/elements.js";
import { useLayoutEffect } from "../../foundation/dom/hooks.js";
import { DATA_INACTIVE } from "../../foundation/protocol.js";
import type { ScreenState } from "../../bars/store/contexts.js";
import { ScreenStateProvider } from "../../bars/store/screen-state.js";
import { Screen, type ScreenProps } from "../toolbar/Screen.js";

interface StackScreenProps extends ScreenProps {
  /** Unless it is active, the screen is hidden and inert, and keeps its state and scroll position. */
  state: ScreenState;
}

const HIDDEN = {
  [DATA_INACTIVE]: "",
  "aria-hidden": true,
  style: { visibility: "hidden" },
} as const;

/** A screen of a stack, or a column of a split view. */
export function StackScreen({ state, ...rest }: StackScreenProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const isHidden = state !== "active";
  // React 18 and 19 need different values for an `inert` prop.
  useLayoutEffect(() => {
    if (ref.current) setAttribute(ref.current, "inert", isHidden);
  }, [isHidden]);

  return (
    <ScreenStateProvider state={state}>
      <Screen {...rest} {...(isHidden && HIDDEN)} ref={ref} />
    </ScreenStateProvider>
  );
}
