"use client";

import { useState, type ReactElement, type RefObject } from "react";
import { useLayoutEffect, useStableCallback } from "../../foundation/dom/hooks.js";
import { MenuLayer, type MenuLayerProps } from "./MenuLayer.js";
import { warmUpMenu } from "./warm-up.js";

interface MenuPopupProps extends Omit<MenuLayerProps, "button" | "onExited"> {
  buttonRef: RefObject<HTMLElement | null>;
}

interface Opening {
  key: number;
  button: HTMLElement;
}

let lastKey = 0;

/** The popup of a menu button. It stays mounted until Radix has animated its content out. */
export function MenuPopup({ buttonRef, ...props }: MenuPopupProps): ReactElement | null {
  const { isOpen } = props;
  const [opening, setOpening] = useState<Opening>();
  const onClose = useStableCallback(props.onClose);
  const onExited = useStableCallback(() => isOpen || setOpening(undefined));

  // Opened again while it is still closing, it remounts, and so takes the focus again.
  useLayoutEffect(() => {
    const button = buttonRef.current;
    if (isOpen && button) setOpening({ key: ++lastKey, button });
  }, [isOpen, buttonRef]);

  if (!opening) return null;
  return (
    <MenuLayer
      key={opening.key}
      {...props}
      button={opening.button}
      onClose={onClose}
      onExited={onExited}
    />
  );
}

warmUpMenu();
