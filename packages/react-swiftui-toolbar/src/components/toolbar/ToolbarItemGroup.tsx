"use client";

import { forwardRef, useContext, type ReactNode } from "react";
import { FoldButton } from "../controls/FoldButton.js";
import { ScopeContext } from "../../bars/store/contexts.js";
import { useDeclaredItem, type ToolbarItemProps } from "./ToolbarItem.js";

export interface ToolbarItemGroupProps extends ToolbarItemProps {
  /** Its name. With one, the group folds into a menu button before it overflows. */
  label?: string;
  /** The icon of that menu button. */
  icon?: ReactNode;
  /** Disables all of its controls. */
  disabled?: boolean;
}

/** Several controls with one placement. They share a capsule, and overflow one at a time. */
export const ToolbarItemGroup = /* @__PURE__ */ forwardRef<HTMLDivElement, ToolbarItemGroupProps>(
  function ToolbarItemGroup({ icon, children, ...rest }, ref) {
    const { surface } = useContext(ScopeContext);
    const controls = (
      <>
        {rest.label && surface !== "bar" && (
          <FoldButton folds="item" label={rest.label} icon={icon} />
        )}
        {children}
      </>
    );
    return useDeclaredItem({ ...rest, isGroup: true, children: controls }, ref);
  },
);
