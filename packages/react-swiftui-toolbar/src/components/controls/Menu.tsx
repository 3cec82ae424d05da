"use client";

import {
  forwardRef,
  useEffect,
  type ComponentPropsWithoutRef,
  type MouseEvent,
  type ReactNode,
} from "react";
import { useControllable } from "../../foundation/dom/hooks.js";
import { composeHandlers } from "../../foundation/dom/props.js";
import { DATA_PRIMARY_ACTION } from "../../foundation/protocol.js";
import { menuCode } from "../menu/lazy.js";
import { AsItem } from "../../bars/store/ItemHost.js";
import { MenuButton } from "./MenuButton.js";
import { MenuSource } from "./MenuSource.js";
import type { ControlProps, OpenProps } from "./types.js";
import { useLongPress } from "./useLongPress.js";

export interface MenuProps extends ControlProps, OpenProps, ComponentPropsWithoutRef<"button"> {
  /** The title of its button. */
  label?: ReactNode;
  /** What a tap does. The menu then opens on a long press or on Arrow Down. */
  onPrimaryAction?: () => void;
  /** Controls, `Divider`, `Section` and `Menu`. They stay mounted while it is closed. */
  children?: ReactNode;
}

/** A button that opens a menu of controls; in another menu, a submenu. */
export const Menu = /* @__PURE__ */ forwardRef<HTMLButtonElement, MenuProps>(function Menu(
  { label, onPrimaryAction, open, defaultOpen = false, onOpenChange, children, ...rest },
  ref,
) {
  const [isOpen, setOpen] = useControllable(open, defaultOpen, onOpenChange);
  const longPress = useLongPress(() => setOpen(true));
  useEffect(() => menuCode.preload(), []);

  const primaryActionProps = onPrimaryAction && {
    [DATA_PRIMARY_ACTION]: "",
    ...longPress.handlersAfter(rest),
    onClick: composeHandlers(rest.onClick, (event: MouseEvent) => {
      event.preventDefault();
      if (!event.detail || !longPress.endsLongPress()) onPrimaryAction();
    }),
  };

  return (
    <AsItem>
      <MenuButton {...rest} {...primaryActionProps} ref={ref} open={isOpen} onOpenChange={setOpen}>
        {label}
      </MenuButton>
      <MenuSource disabled={rest.disabled}>{children}</MenuSource>
    </AsItem>
  );
});
