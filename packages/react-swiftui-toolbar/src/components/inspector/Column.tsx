"use client";

import {
  forwardRef,
  useRef,
  useState,
  useSyncExternalStore,
  type ComponentPropsWithoutRef,
} from "react";
import { createPortal } from "react-dom";
import { setAttribute } from "../../foundation/dom/elements.js";
import { activeElementNear } from "../../foundation/dom/focus.js";
import { useLayoutEffect, useMergedRef } from "../../foundation/dom/hooks.js";
import { classNames } from "../../foundation/dom/props.js";
import type { ScreenStore } from "../../bars/store/store.js";
import { followTitle } from "../presentation/modal/follow-title.js";
import { returnFocus } from "../presentation/modal/opener.js";

interface ColumnProps extends ComponentPropsWithoutRef<"div"> {
  isOpen: boolean;
  /** The screen that gives up some of its width. */
  owner: ScreenStore;
  /** The control that gets the focus back. */
  opener: HTMLElement | undefined;
  /** Its name while it has no title. */
  fallbackName: string;
}

/** The inspector's landmark, at the trailing side of a screen. It stays until it has slid out. */
export const Column = /* @__PURE__ */ forwardRef<HTMLDivElement, ColumnProps>(function Column(
  { isOpen, owner, opener, fallbackName, className, ...rest },
  forwardedRef,
) {
  const ownRef = useRef<HTMLDivElement>(null);
  const ref = useMergedRef(ownRef, forwardedRef);
  const screen = useSyncExternalStore(owner.laidOut.subscribe, () => owner.elements?.screen);
  const [isPresent, setPresent] = useState(isOpen);
  if (isOpen && !isPresent) setPresent(true);
  const isNamed = !!(rest["aria-label"] ?? rest["aria-labelledby"]);

  useLayoutEffect(() => {
    if (!screen || !isPresent) return;
    return () => setAttribute(screen, "data-inspector", false);
  }, [screen, isPresent]);

  useLayoutEffect(() => {
    const column = ownRef.current;
    if (!screen || !column) return;
    setAttribute(screen, "data-inspector", isOpen ? "open" : "closed");
    const hasFocus = column.contains(activeElementNear(column));
    setAttribute(column, "inert", !isOpen);
    if (isOpen) return;
    if (hasFocus) returnFocus(column, opener ? [opener] : [], screen);
    let isCurrent = true;
    const slides = screen.getAnimations?.().map(({ finished }) => finished) ?? [];
    void Promise.allSettled(slides).then(() => isCurrent && setPresent(false));
    return () => void (isCurrent = false);
  }, [screen, opener, isOpen]);

  useLayoutEffect(() => {
    const column = ownRef.current;
    if (column && !isNamed) return followTitle(column, column);
  }, [screen, isPresent, isNamed]);

  if (!screen || !isPresent) return null;
  return createPortal(
    <div
      role="complementary"
      aria-label={fallbackName}
      data-state={isOpen ? "open" : "closed"}
      {...rest}
      ref={ref}
      className={classNames("tb-inspector", className)}
    />,
    screen,
  );
});
