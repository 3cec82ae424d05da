"use client";

import {
  forwardRef,
  useContext,
  useEffect,
  useRef,
  type ComponentPropsWithoutRef,
  type MouseEvent,
  type PointerEvent,
  type ReactNode,
} from "react";
import { useControllable } from "../../foundation/dom/hooks.js";
import { lazyModule, whenLoaded } from "../../foundation/dom/lazy.js";
import { waitForLongPress } from "../../foundation/dom/long-press.js";
import { composeHandlers } from "../../foundation/dom/props.js";
import { DATA_PRIMARY_ACTION } from "../../foundation/protocol.js";
import { menuCode } from "../menu/lazy.js";
import { ScreenContext } from "../../bars/store/contexts.js";
import { AsItem } from "../../bars/store/ItemHost.js";
import { MenuButton } from "./MenuButton.js";
import { MenuSource } from "./MenuSource.js";
import type { ControlProps, OpenProps } from "./types.js";

export interface MenuProps extends ControlProps, OpenProps, ComponentPropsWithoutRef<"button"> {
  /** The title of its button. */
  label?: ReactNode;
  /** What a tap does. The menu then opens on a long press or on Arrow Down. */
  onPrimaryAction?: () => void;
  /** Controls, `Divider`, `Section` and `Menu`. They stay mounted while it is closed. */
  children?: ReactNode;
}

const guardCode = /* @__PURE__ */ lazyModule(
  () => import("../../foundation/layer/second-press.js"),
);

/** A button that opens a menu of controls; in another menu, a submenu. */
export const Menu = /* @__PURE__ */ forwardRef<HTMLButtonElement, MenuProps>(function Menu(
  { label, onPrimaryAction, open, defaultOpen = false, onOpenChange, children, ...rest },
  ref,
) {
  const [isOpen, setOpen] = useControllable(open, defaultOpen, onOpenChange);
  const isInScreen = !!useContext(ScreenContext);
  const longPress = useRef<{ hasFired?: boolean; cancel?: () => void }>({});
  useEffect(() => {
    menuCode.preload();
    return () => longPress.current.cancel?.();
  }, []);

  // The second half of a double tap lands on the first row. A screen guards against that itself.
  useEffect(() => {
    if (!isInScreen) return whenLoaded(guardCode, (code) => code.guardSecondPress(window));
  }, [isInScreen]);

  const primaryActionProps = onPrimaryAction && {
    [DATA_PRIMARY_ACTION]: "",
    onPointerDown: composeHandlers(rest.onPointerDown, ({ nativeEvent }: PointerEvent) => {
      longPress.current = {
        cancel: waitForLongPress(nativeEvent, () => {
          longPress.current.hasFired = true;
          setOpen(true);
        }),
      };
    }),
    onContextMenu: composeHandlers(rest.onContextMenu, (event: MouseEvent) =>
      event.preventDefault(),
    ),
    onClick: composeHandlers(rest.onClick, (event: MouseEvent) => {
      event.preventDefault();
      if (!event.detail || !longPress.current.hasFired) onPrimaryAction();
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
