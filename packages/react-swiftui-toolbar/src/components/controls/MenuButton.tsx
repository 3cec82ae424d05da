"use client";

import {
  forwardRef,
  useContext,
  useId,
  useRef,
  useState,
  type ComponentPropsWithoutRef,
} from "react";
import { listen } from "../../foundation/dom/elements.js";
import {
  useControllable,
  useLayoutEffect,
  useMergedRef,
  useStableCallback,
} from "../../foundation/dom/hooks.js";
import { classNames, composeHandlers } from "../../foundation/dom/props.js";
import { menuCode } from "../menu/lazy.js";
import type { MenuPopupProps } from "../menu/MenuPopup.js";
import { ScopeContext } from "../../bars/store/contexts.js";
import { Control } from "./Control.js";
import type { ControlProps, OpenProps } from "./types.js";
import { useOverlayModule } from "./useOverlayModule.js";

interface MenuButtonProps
  extends
    ControlProps,
    OpenProps,
    ComponentPropsWithoutRef<"button">,
    Pick<MenuPopupProps, "readSections" | "overflowOf"> {}

/** The button of a menu, of a folded group and of More. In another menu it is only a submenu's source. */
export const MenuButton = /* @__PURE__ */ forwardRef<HTMLButtonElement, MenuButtonProps>(
  function MenuButton(
    { open, defaultOpen = false, onOpenChange, readSections, overflowOf, ...rest },
    forwardedRef,
  ) {
    const { surface } = useContext(ScopeContext);
    const [wantsOpen, setOpen] = useControllable(open, defaultOpen, onOpenChange);
    const isOpen = wantsOpen && surface !== "menu";
    const [isFromKeyboard, setFromKeyboard] = useState(false);
    const id = useId();
    const ref = useRef<HTMLButtonElement>(null);
    const close = useStableCallback(() => setOpen(false));

    // Until the first opening there is no popup, and so no second render for a closed menu.
    const [button, setButton] = useState<HTMLElement | null>(null);
    useLayoutEffect(() => {
      if (isOpen) setButton(ref.current);
    }, [isOpen]);
    const code = useOverlayModule(menuCode, isOpen, close);

    // While its code is on the way, moving on closes it, so that it does not open late.
    useLayoutEffect(() => {
      if (!isOpen || code || !button) return;
      return listen(button.ownerDocument, {
        pointerdown: (event) => event.composedPath().includes(button) || close(),
        keydown: ({ key }) => /^(Escape|Tab)$/.test(key) && close(),
      });
    }, [isOpen, code, button, close]);

    const openBy = (isKey: boolean): void => {
      setFromKeyboard(isKey);
      setOpen(true);
    };

    return (
      <>
        <Control
          aria-haspopup="menu"
          aria-expanded={isOpen}
          aria-controls={isOpen ? id : undefined}
          data-state={isOpen ? "open" : "closed"}
          {...rest}
          ref={useMergedRef(ref, forwardedRef)}
          className={classNames("tb-menu-button", rest.className)}
          // On the click and not the press, so that a finger may land here to scroll.
          onClick={composeHandlers(rest.onClick, ({ detail }) =>
            isOpen ? close() : openBy(!detail),
          )}
          onKeyDown={composeHandlers(rest.onKeyDown, (event) => {
            if (event.repeat && event.key === "Enter") event.preventDefault();
            if (event.key !== "ArrowDown") return;
            event.preventDefault();
            openBy(true);
          })}
        />
        {code && button && (
          <code.MenuPopup
            id={id}
            button={button}
            isOpen={isOpen}
            isFromKeyboard={isFromKeyboard}
            readSections={readSections}
            overflowOf={overflowOf}
            onClose={close}
          />
        )}
      </>
    );
  },
);
