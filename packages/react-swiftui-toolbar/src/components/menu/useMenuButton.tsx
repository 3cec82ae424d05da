"use client";

import {
  useContext,
  useEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  type RefObject,
} from "react";
import { ScreenContext } from "../../bars/store/contexts.js";
import { useCloseWhileLoading } from "../controls/useCloseWhileLoading.js";
import { useOverlayModule } from "../controls/useOverlayModule.js";
import { menuCode } from "./lazy.js";
import type { RowSource } from "./useLiveRows.js";

interface ButtonProps {
  ref: RefObject<HTMLButtonElement | null>;
  className: string;
  "aria-haspopup": "menu";
  "aria-expanded": boolean;
  "data-state": "open" | "closed";
  onClick: (event: MouseEvent) => void;
  onKeyDown: (event: KeyboardEvent) => void;
}

/**
 * The props of a menu's button, and the popup to render beside it. Every screen has a More button,
 * so this is in the first download: whatever can wait belongs in `MenuPopup`.
 */
export function useMenuButton(
  isOpen: boolean,
  setOpen: (isOpen: boolean) => void,
  source?: RowSource,
): [ButtonProps, ReactNode] {
  const store = useContext(ScreenContext);
  const [isFromKeyboard, setFromKeyboard] = useState(false);
  const ref = useRef<HTMLButtonElement>(null);
  const close = (): void => setOpen(false);
  const code = useOverlayModule(menuCode, isOpen, close);

  useEffect(() => {
    const preloadIfShown = (): void => {
      if (!ref.current?.closest("[hidden],.tb-marker")) menuCode.preload();
    };
    preloadIfShown();
    return store?.laidOut.subscribe(preloadIfShown);
  }, [store]);

  useCloseWhileLoading(() => isOpen && !code && ref.current, close);

  return [
    {
      ref,
      className: "tb-menu-button",
      "aria-haspopup": "menu",
      "aria-expanded": isOpen,
      "data-state": isOpen ? "open" : "closed",
      // On the click and not the press, so that a finger may land here to scroll.
      onClick({ detail }) {
        setFromKeyboard(!detail);
        setOpen(!isOpen);
      },
      onKeyDown(event) {
        if (event.repeat && event.key === "Enter") event.preventDefault();
        if (event.key !== "ArrowDown") return;
        event.preventDefault();
        setFromKeyboard(true);
        setOpen(true);
      },
    },
    code && (
      <code.MenuPopup
        buttonRef={ref}
        isOpen={isOpen}
        isFromKeyboard={isFromKeyboard}
        source={source}
        onClose={close}
      />
    ),
  ];
}
