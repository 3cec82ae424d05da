"use client";

import { useEffect, useRef, useState, type ReactElement, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { MenuSource } from "../controls/MenuSource.js";
import { useOverlayModule } from "../controls/useOverlayModule.js";
import { useStableCallback } from "../../foundation/dom/hooks.js";
import { menuCode } from "../menu/lazy.js";
import type { ScreenStore } from "../../bars/store/store.js";
import { focusInBars } from "./bar-focus.js";
import { watchMenuGestures } from "./menu-gestures.js";

interface ContextMenuProps {
  store: ScreenStore;
  label: string;
  /** The controls that its rows are read from. */
  children: ReactNode;
}

interface Opening {
  screen: HTMLElement;
  /** In per cent of the screen, which holds under a transform too. */
  position: { left: string; top: string };
  isFromKeyboard: boolean;
  lastUsed: HTMLElement | undefined;
}

/** A menu that opens where a bar was pressed. An empty element at that point acts as its button. */
export function ContextMenu({ store, label, children }: ContextMenuProps): ReactElement | null {
  const [opening, setOpening] = useState<Opening>();
  const [isOpen, setOpen] = useState(false);
  const anchorRef = useRef<HTMLSpanElement>(null);
  const close = useStableCallback(() => setOpen(false));
  const code = useOverlayModule(menuCode, isOpen, close);

  useEffect(() => {
    const screen = store.elements?.screen;
    if (!screen) return;
    menuCode.preload();
    return watchMenuGestures(screen, ({ x, y, isFromKeyboard }) => {
      const { left, top, width, height } = screen.getBoundingClientRect();
      const percent = (part: number, whole: number): string => `${whole && (100 * part) / whole}%`;
      const position = { left: percent(x - left, width), top: percent(y - top, height) };
      setOpening({ screen, position, isFromKeyboard, lastUsed: store.lastUsed });
      setOpen(true);
    });
  }, [store]);

  if (!opening) return null;
  return createPortal(
    // The menu key raises the browser's menu on its release, when the focus is already in ours.
    <div onContextMenu={(event) => event.preventDefault()}>
      <span
        ref={anchorRef}
        tabIndex={-1}
        title={label}
        aria-hidden
        style={{ position: "absolute", ...opening.position }}
        onFocus={() => focusInBars(store, opening.lastUsed)}
      />
      <MenuSource>{children}</MenuSource>
      {code && (
        <code.MenuPopup
          buttonRef={anchorRef}
          isBeside
          isOpen={isOpen}
          isFromKeyboard={opening.isFromKeyboard}
          onClose={close}
        />
      )}
    </div>,
    opening.screen,
  );
}
