"use client";

import { forwardRef, useContext, type ComponentPropsWithoutRef } from "react";
import { useControllable, useMergedRef } from "../../foundation/dom/hooks.js";
import { classNames, composeHandlers } from "../../foundation/dom/props.js";
import { ScopeContext } from "../../bars/store/contexts.js";
import { useMenuButton } from "../menu/useMenuButton.js";
import { Control } from "./Control.js";
import type { ControlProps, OpenProps } from "./types.js";

interface MenuButtonProps extends ControlProps, OpenProps, ComponentPropsWithoutRef<"button"> {
  /** The elements that its rows are read from; by default those that follow it. */
  readSections?: () => Node[][];
}

/** The button of a menu or of a folded group. In another menu it is only a submenu's source. */
export const MenuButton = /* @__PURE__ */ forwardRef<HTMLButtonElement, MenuButtonProps>(
  function MenuButton({ open, defaultOpen = false, onOpenChange, readSections, ...rest }, ref) {
    const { surface } = useContext(ScopeContext);
    const [isOpen, setOpen] = useControllable(open, defaultOpen, onOpenChange);
    const [button, popup] = useMenuButton(isOpen && surface !== "menu", setOpen, readSections);
    return (
      <>
        <Control
          {...button}
          {...rest}
          ref={useMergedRef(button.ref, ref)}
          className={classNames(button.className, rest.className)}
          onClick={composeHandlers(rest.onClick, button.onClick)}
          onKeyDown={composeHandlers(rest.onKeyDown, button.onKeyDown)}
        />
        {popup}
      </>
    );
  },
);
