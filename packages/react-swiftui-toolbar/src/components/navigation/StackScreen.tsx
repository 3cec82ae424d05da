"use client";

import { useRef, type ReactElement } from "react";
import { setAttribute } from "../../foundation/dom/elements.js";
import { useLayoutEffect } from "../../foundation/dom/hooks.js";
import { Screen, type ScreenProps } from "../toolbar/Screen.js";
import { watchPageKeys } from "./focus/page-keys.js";

interface StackScreenProps extends ScreenProps {
  /** Out of sight and out of reach, with its state and its scroll position kept. */
  isHidden: boolean;
}

const HIDDEN = { "aria-hidden": true, style: { visibility: "hidden" } } as const;

/** A screen of a stack, or a column of a split view. */
export function StackScreen({ isHidden, isCovered, ...rest }: StackScreenProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (ref.current) setAttribute(ref.current, "inert", isHidden);
  }, [isHidden]);
  const { store } = rest;
  useLayoutEffect(() => (ref.current ? watchPageKeys(store, ref.current) : undefined), [store]);
  return <Screen {...rest} {...(isHidden && HIDDEN)} ref={ref} isCovered={isHidden || isCovered} />;
}
