"use client";

import {
  forwardRef,
  useEffect,
  useState,
  type HTMLAttributes,
  type MouseEvent,
  type ReactNode,
} from "react";
import {
  childElementOf,
  mergeIntoChild,
  refOf,
  type ChildElement,
} from "../../foundation/dom/as-child.js";
import { useControllable, useMergedRef } from "../../foundation/dom/hooks.js";
import { composeHandlers } from "../../foundation/dom/props.js";
import { useCloseWhileLoading } from "../controls/useCloseWhileLoading.js";
import { useOverlayModule } from "../controls/useOverlayModule.js";
import { contextMenuCode } from "./lazy.js";
import { useMenuGestures, type MenuRequest } from "./useMenuGestures.js";

export interface ContextMenuProps extends HTMLAttributes<HTMLElement> {
  /** Controls, `Divider`, `Section` and `Menu`. They mount when it first opens, and then stay. */
  menu: ReactNode;
  /**
   * The menu's accessible name.
   * @default the element's own name
   */
  label?: string;
  /**
   * Leaves the browser's own menu in its place.
   * @default false
   */
  disabled?: boolean;
  /** Called when it opens or closes. */
  onOpenChange?: (open: boolean) => void;
  /**
   * Passes its props and `ref` to the child. Otherwise it adds a `<div>` with `display: contents`.
   * @default true for one DOM element or forwardRef component
   */
  asChild?: boolean;
  /** The element that it is for. */
  children?: ReactNode;
}

function takesProps({ type }: ChildElement): boolean {
  return (
    typeof type === "string" ||
    (type as { $$typeof?: symbol }).$$typeof === Symbol.for("react.forward_ref")
  );
}

/** A menu of actions on an element, opened by a right click, a long press or the menu key. */
export const ContextMenu = /* @__PURE__ */ forwardRef<HTMLElement, ContextMenuProps>(
  function ContextMenu(
    { menu, label, disabled, onOpenChange, asChild, children, ...rest },
    forwardedRef,
  ) {
    const [isOpen, setOpen] = useControllable<boolean>(undefined, false, onOpenChange);
    const [request, setRequest] = useState<MenuRequest>();
    const close = (): void => setOpen(false);
    const code = useOverlayModule(contextMenuCode, isOpen, close);
    const isEnabled = !disabled && !!menu;

    const gestures = useMenuGestures((next) => {
      // Android follows our long press with its own.
      if (!isOpen) setRequest(next);
      setOpen(true);
    });

    useEffect(() => {
      if (isEnabled) contextMenuCode.preload();
      else setOpen(false);
    }, [isEnabled, setOpen]);

    useCloseWhileLoading(() => isOpen && !code && request?.element, close);

    const only = childElementOf(children);
    const child = only && (asChild ?? takesProps(only)) ? only : undefined;
    const ref = useMergedRef(forwardedRef, refOf(child));
    const props = !isEnabled
      ? rest
      : {
          ...rest,
          style: { WebkitTouchCallout: "none" as const, ...rest.style },
          onPointerDown: composeHandlers(rest.onPointerDown, gestures.onPointerDown),
          onContextMenu: composeHandlers(rest.onContextMenu, gestures.onContextMenu),
          onKeyDown: composeHandlers(rest.onKeyDown, gestures.onKeyDown),
          onClickCapture: composeHandlers(rest.onClickCapture, (event: MouseEvent) => {
            // The long press ends before there is a backdrop to take its click.
            if (!isOpen || code) return;
            event.preventDefault();
            event.stopPropagation();
          }),
        };

    return (
      <>
        {child ? (
          mergeIntoChild(child, { ...props, ref, children: child.props.children })
        ) : (
          <div {...props} ref={ref as never} style={{ display: "contents", ...props.style }}>
            {children}
          </div>
        )}
        {code && request && (
          <code.ContextPopup request={request} label={label} isOpen={isOpen} onClose={close}>
            {menu}
          </code.ContextPopup>
        )}
      </>
    );
  },
);
